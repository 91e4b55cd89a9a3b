#pragma once

#include <whittle/detail/border.hpp>
#include <whittle/expression.hpp>
#include <whittle/types.hpp>

#include <span>
#include <utility>

namespace whittle {

namespace detail::plain {
[[nodiscard]] double value(std::span<const double> x, Column column);
[[nodiscard]] double value(std::span<const double> x, const Expression& expression);
[[nodiscard]] double dual(std::span<const double> row_duals, Row row);
[[nodiscard]] double reduced_cost(std::span<const double> reduced_costs, Column column);
}  // namespace detail::plain

struct Solution;

#ifndef WHITTLE_WITHOUT_EIGEN

/// A point of a model, and for an LP what proves it optimal. All but `x` may be left empty.
///
/// reduced_costs = cost - A' row_duals, for the cost as the model gives it. So in a minimization
/// a positive dual belongs to a lower bound, and in a maximization to an upper bound.
struct Solution {
    Eigen::VectorXd x{};
    Eigen::VectorXd row_duals{};
    Eigen::VectorXd reduced_costs{};
    Basis basis{};

    /// These four throw Error if the solution is empty, has no duals, or has no such column or row.
    [[nodiscard]] double value(Column column) const {
        return detail::plain::value(detail::span_of(x), column);
    }
    [[nodiscard]] double evaluate(const Expression& expression) const {
        return detail::plain::value(detail::span_of(x), expression);
    }
    [[nodiscard]] double dual(Row row) const {
        return detail::plain::dual(detail::span_of(row_duals), row);
    }
    [[nodiscard]] double reduced_cost(Column column) const {
        return detail::plain::reduced_cost(detail::span_of(reduced_costs), column);
    }
};

namespace detail {

inline Point to_point(const Solution& solution) {
    return {to_vector(solution.x), to_vector(solution.row_duals), to_vector(solution.reduced_costs),
            solution.basis};
}

inline Solution to_solution(Point point) {
    return {view_of(point.x), view_of(point.row_duals), view_of(point.reduced_costs),
            std::move(point.basis)};
}

}  // namespace detail

#endif

}  // namespace whittle
