#pragma once

#include "model/sparse_lines.hpp"

#include <vector>

namespace whittle::detail::simplex {

/// Powers of two that bring  row[i] * a_ij * column[j]  near 1.
struct Scaling {
    std::vector<double> row;
    std::vector<double> column;
};

[[nodiscard]] Scaling find_scaling(const SparseLines& columns, int row_count);

/// The power of two nearest to a positive number, within 2^-60 and 2^60.
[[nodiscard]] double nearest_power_of_two(double value);

}  // namespace whittle::detail::simplex
