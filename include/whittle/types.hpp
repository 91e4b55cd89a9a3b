#pragma once

#include <cstdint>
#include <limits>
#include <vector>

namespace whittle {

class ModelBuilder;

/// The bound that does not bind. A bound of 1e20 or beyond is taken as infinite too.
inline constexpr double infinity = std::numeric_limits<double>::infinity();

enum class Sense { Minimize, Maximize };

struct Size {
    int rows = 0;
    int columns = 0;
    std::int64_t nonzeros = 0;

    friend bool operator==(const Size&, const Size&) = default;
};

/// A position in a model, counted from 0. Use it as `Row` or `Column`.
template <class Kind>
class Handle {
public:
    constexpr explicit Handle(int index) : index_(index) {}

    [[nodiscard]] constexpr int index() const { return index_; }

    friend constexpr bool operator==(Handle a, Handle b) { return a.index_ == b.index_; }
    friend constexpr bool operator<(Handle a, Handle b) { return a.index_ < b.index_; }

private:
    friend class ModelBuilder;
    constexpr Handle(int index, std::uint32_t builder) : index_(index), builder_(builder) {}

    int index_;
    std::uint32_t builder_ = 0;  // which builder gave it out, if any
};

using Row = Handle<struct RowKind>;
using Column = Handle<struct ColumnKind>;

/// coefficient * column
struct Term {
    Column column;
    double coefficient;
};

/// Where a column's value, or a row's activity, stands in a simplex basis.
enum class BasisStatus : std::uint8_t {
    Basic,
    AtLower,
    AtUpper,
    Zero,  ///< nonbasic with no finite bound to stand at
};

/// Both lists are empty when there is no basis.
struct Basis {
    std::vector<BasisStatus> columns{};
    std::vector<BasisStatus> rows{};

    [[nodiscard]] bool empty() const { return columns.empty() && rows.empty(); }
};

}  // namespace whittle
