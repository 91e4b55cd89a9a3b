// Load cuts are few, and join the model at once. The others are sought in rounds on the LP
// relaxation, and those join that bind at the end.

#include "strengthening/strengthening.hpp"

#include "mip/cuts/cutting_planes.hpp"
#include "model/access.hpp"
#include "model/derived.hpp"
#include "strengthening/flow_cuts.hpp"
#include "strengthening/load_cuts.hpp"
#include "strengthening/route_cuts.hpp"

#include <whittle/strengthen.hpp>

#include <algorithm>
#include <cmath>
#include <string>

namespace whittle::detail::strengthening {
namespace {

/// The next solver solves the first LP again, so this is kept to models where that costs little.
constexpr int most_nonzeros = 200'000;
constexpr std::int64_t most_work = 300'000'000;
constexpr int most_rounds = 60;

/// The rows must raise the bound by this share of its size, or they only slow the LPs.
constexpr double least_gain = 1e-3;

/// Beside larger numbers, another solver's tolerances might let a new row cut off an optimum.
constexpr double largest_number = 1e6;

bool has_moderate_numbers(const Problem& problem) {
    const auto are_moderate = [](const std::vector<double>& values) {
        return std::all_of(values.begin(), values.end(), [](double value) {
            return std::abs(value) <= largest_number || std::isinf(value);
        });
    };
    return are_moderate(problem.columns.value) && are_moderate(problem.lower) &&
           are_moderate(problem.upper) && are_moderate(problem.row_lower) &&
           are_moderate(problem.row_upper) &&
           std::none_of(problem.columns.value.begin(), problem.columns.value.end(),
                        [](double value) { return std::abs(value) * largest_number < 1; });
}

/// The new rows are called cut_1, cut_2 and so on, but for names that are taken.
Names with_names_of_cuts(const Problem& problem, int row_count) {
    std::vector<std::string> names = problem.row_names.to_vector(problem.row_count());
    for (int number = 1; std::ssize(names) < row_count; ++number) {
        std::string name = "cut_" + std::to_string(number);
        if (!problem.row_names.find(name, problem.row_count())) names.push_back(std::move(name));
    }
    return {'R', std::move(names)};
}

/// `rows` are the problem's own, and then the cuts.
Problem with_cuts(Problem problem, const mip::RowSet& rows) {
    problem.row_names = with_names_of_cuts(problem, rows.count());
    rows.write_to(problem);
    return problem;
}

bool is_all_binary(const Problem& problem) {
    for (int j = 0; j < problem.column_count(); ++j) {
        if (problem.integer[j] == 0 || problem.lower[j] < 0 || problem.upper[j] > 1) return false;
    }
    return true;
}

/// Leaves the binding cuts in the workspace's LP. Returns whether they raise its bound enough.
bool raise_bound(mip::Workspace& space, const mip::CuttingPlanes::Separator& separator) {
    mip::CuttingPlanes cuts(space, {most_rounds}, separator);
    mip::LpOptimum optimum;
    std::optional<double> first;
    do {
        if (!space.return_to_root() || space.solve_lp() != simplex::LpStatus::Optimal) return false;
        space.read_optimum(optimum);
        first = first.value_or(optimum.objective);
    } while (!optimum.fractional.empty() && space.search.tree_work < most_work / 2 &&
             cuts.add_round(optimum));
    cuts.finish();
    return optimum.objective - *first > least_gain * std::max(1.0, std::abs(*first));
}

/// Returns the problem with the model's rows and the cuts that raise its bound, if there are any.
std::optional<Problem> with_rounds_of_cuts(const Problem& problem, const mip::Subproblem& model,
                                           const Propagator& bounds, const Options& options) {
    const RouteCuts routes(bounds);
    const FlowNetwork network = find_flow_network(model, bounds);
    if (routes.empty() && network.arcs.empty() && !options.with_general_cuts) return std::nullopt;

    const mip::MipOptions limits{.deadline = options.deadline};
    mip::SearchState search{.options = limits, .incumbent = {problem, limits}};
    std::int64_t lp_work = 0;
    search.between_pivots = [&](std::int64_t work) { return (lp_work += work) < most_work; };
    mip::Workspace space(model, search);
    // With continuous columns, rounding cuts are dense and slow a solver that has its own.
    const bool is_pure = std::ssize(space.integers) == problem.column_count();
    const auto separate = [&](mip::CuttingPlanes& cuts, const mip::LpOptimum& optimum,
                              mip::CutPool& pool) {
        search.tree_work += routes.separate(optimum.x, pool);
        search.tree_work += separate_flows(network, optimum.x, pool);
        if (!options.with_general_cuts) return;
        cuts.separate_by_implications(optimum, pool);
        if (is_pure) cuts.separate_by_rounding(optimum, pool, false);
    };
    if (!raise_bound(space, separate)) return std::nullopt;
    Problem stronger = with_cuts(problem, space.lp.rows());
    for (const int j : space.integers) {
        stronger.lower[j] = space.domain.lower(j);
        stronger.upper[j] = space.domain.upper(j);
    }
    return stronger;
}

}  // namespace

std::optional<Problem> strengthened(const Problem& problem, const Options& options) {
    if (problem.columns.nonzeros() > most_nonzeros ||
        (!options.with_general_cuts && is_all_binary(problem)) || !has_moderate_numbers(problem))
        return std::nullopt;
    std::optional<mip::Subproblem> model = mip::whole_problem(problem);
    if (!model || model->grid.is_constant()) return std::nullopt;
    model->implications = options.implications;
    Propagator bounds(model->problem);
    if (!bounds.propagate()) return std::nullopt;

    const mip::RowSet loads = load_cuts(bounds, problem.cost);
    model->append(loads);
    std::optional<Problem> stronger = with_rounds_of_cuts(problem, *model, bounds, options);
    if (!stronger && loads.count() > 0) return with_cuts(problem, model->rows);
    return stronger;
}

}  // namespace whittle::detail::strengthening

namespace whittle {

Model no_adl::strengthened(const Model& model) {
    const detail::Problem& problem = detail::problem_of(model);
    if (!problem.has_integers()) return model;
    std::optional<detail::Problem> stronger = detail::strengthening::strengthened(
        *detail::as_minimization(detail::Access::problem(model)), {});
    if (!stronger) return model;
    stronger->sense = problem.sense;
    stronger->cost = problem.cost;
    stronger->offset = problem.offset;
    return detail::to_model(std::move(*stronger));
}

}  // namespace whittle
