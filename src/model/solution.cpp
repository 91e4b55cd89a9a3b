#include "model/access.hpp"
#include "model/validate.hpp"

namespace whittle {

double Solution::value(Column column) const {
    return x[detail::checked_index(column, static_cast<int>(x.size()))];
}

namespace detail {

Solution to_solution(Point point) {
    return {view_of(point.x), view_of(point.row_duals), view_of(point.reduced_costs),
            std::move(point.basis)};
}

void require_fit(const Solution& solution, const Problem& problem) {
    const int rows = problem.row_count();
    const int columns = problem.column_count();
    require_size("the solution's x", solution.x.size(), columns, "columns");
    if (solution.row_duals.size() != 0) {
        require_size("the solution's row_duals", solution.row_duals.size(), rows, "rows");
    }
    if (solution.reduced_costs.size() != 0) {
        require_size("the solution's reduced_costs", solution.reduced_costs.size(), columns,
                     "columns");
    }
    if (!solution.basis.empty()) {
        require_size("basis.columns", std::ssize(solution.basis.columns), columns, "columns");
        require_size("basis.rows", std::ssize(solution.basis.rows), rows, "rows");
    }
}

Point to_point(const Solution& solution, const Problem& problem) {
    require_fit(solution, problem);
    return {to_vector(solution.x), to_vector(solution.row_duals), to_vector(solution.reduced_costs),
            solution.basis};
}

}  // namespace detail
}  // namespace whittle
