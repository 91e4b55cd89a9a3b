#pragma once

#include <whittle/types.hpp>

#include <Eigen/Core>

namespace whittle {

/// A point of a model, and for an LP what proves it optimal. All but `x` may be left empty.
///
/// reduced_costs = cost - A' row_duals, for the cost as the model gives it. So in a minimization
/// a positive dual belongs to a lower bound, and in a maximization to an upper bound.
struct Solution {
    Eigen::VectorXd x{};
    Eigen::VectorXd row_duals{};
    Eigen::VectorXd reduced_costs{};
    Basis basis{};

    /// Throws Error if the solution has no such column.
    [[nodiscard]] double value(Column column) const;
};

}  // namespace whittle
