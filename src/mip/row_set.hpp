#pragma once

#include "model/problem.hpp"

#include <vector>

namespace whittle::detail::mip {

/// The rows  lower <= Ax <= upper, stored by rows.
struct RowSet {
    SparseLines entries{};
    std::vector<double> lower{};
    std::vector<double> upper{};

    [[nodiscard]] int count() const { return static_cast<int>(lower.size()); }

    /// Closes the row whose entries were pushed last.
    void end_row(double row_lower, double row_upper) {
        entries.end_line();
        lower.push_back(row_lower);
        upper.push_back(row_upper);
    }

    void append(const RowSet& other, int row) {
        for (int p = other.entries.start[row]; p < other.entries.start[row + 1]; ++p) {
            entries.push(other.entries.index[p], other.entries.value[p]);
        }
        end_row(other.lower[row], other.upper[row]);
    }

    /// Makes these the problem's rows.
    void write_to(Problem& problem) const {
        problem.columns = entries.transposed(problem.column_count());
        problem.row_lower = lower;
        problem.row_upper = upper;
    }
};

}  // namespace whittle::detail::mip
