#pragma once

#include "model/sparse_lines.hpp"
#include "simplex/sparse_vector.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace whittle::detail::simplex {

/// The matrix by rows, with the entries of movable variables (nonbasic and not fixed) at the front
/// of each row. Only those matter in a row of the tableau.
class MovableRows {
public:
    /// Starts with no variable movable.
    void assign(const SparseLines& columns, int row_count);

    void set_movable(const SparseLines& columns, int variable, bool movable) {
        if ((movable_[variable] != 0) != movable) toggle(columns, variable);
    }

    /// Computes y'A over the movable variables, and returns the work done.
    int multiply(const SparseVector& y);
    [[nodiscard]] std::span<const Nonzero> product() const { return {product_.data(), length_}; }

private:
    struct Entry {
        double value;
        int variable;
        int origin;  ///< its place among the entries by columns
    };
    struct Extent {
        int start;
        int movable_end;
    };

    void toggle(const SparseLines& columns, int variable);
    void multiply_sparse(const SparseVector& y);
    void multiply_dense(const SparseVector& y);

    std::vector<Extent> rows_;
    std::vector<Entry> entries_;
    std::vector<int> place_;  // the inverse of Entry::origin
    std::vector<std::uint8_t> movable_;

    SparseVector sums_;
    std::vector<Nonzero> product_;
    std::size_t length_ = 0;
};

}  // namespace whittle::detail::simplex
