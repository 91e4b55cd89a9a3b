#pragma once

#include <whittle/model.hpp>

#include <algorithm>

namespace whittle::test {

/// Equal in every number, with no tolerance.
inline bool same_numbers(const Model& a, const Model& b) {
    if (a.size() != b.size() || a.sense() != b.sense() || a.offset() != b.offset()) return false;
    const auto same = [](const auto* x, const auto* y, auto count) {
        return std::equal(x, x + count, y);
    };
    const auto [rows, columns, nonzeros] = a.size();
    for (int j = 0; j < columns; ++j) {
        if (a.is_integer(Column(j)) != b.is_integer(Column(j))) return false;
    }
    return same(a.cost().data(), b.cost().data(), columns) &&
           same(a.lower().data(), b.lower().data(), columns) &&
           same(a.upper().data(), b.upper().data(), columns) &&
           same(a.row_lower().data(), b.row_lower().data(), rows) &&
           same(a.row_upper().data(), b.row_upper().data(), rows) &&
           same(a.matrix().outerIndexPtr(), b.matrix().outerIndexPtr(), columns + 1) &&
           same(a.matrix().innerIndexPtr(), b.matrix().innerIndexPtr(), nonzeros) &&
           same(a.matrix().valuePtr(), b.matrix().valuePtr(), nonzeros);
}

/// Equal in every name too.
inline bool same_model(const Model& a, const Model& b) {
    if (!same_numbers(a, b) || a.name() != b.name()) return false;
    for (int i = 0; i < a.size().rows; ++i) {
        if (a.name(Row(i)) != b.name(Row(i))) return false;
    }
    for (int j = 0; j < a.size().columns; ++j) {
        if (a.name(Column(j)) != b.name(Column(j))) return false;
    }
    return true;
}

}  // namespace whittle::test
