#include "mip/cuts/cutting_planes.hpp"

#include "mip/cuts/clique_cuts.hpp"
#include "mip/cuts/gomory_cuts.hpp"
#include "mip/cuts/implied_bound_cuts.hpp"
#include "mip/cuts/path_cuts.hpp"
#include "mip/tolerances.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace whittle::detail::mip {

CuttingPlanes::CuttingPlanes(Workspace& space, Limits limits, Separator separator)
    : space_(space),
      limits_(limits),
      separator_(std::move(separator)),
      implications_(space.model.implications
                        ? *space.model.implications
                        : propagation::Implications(space.domain.column_count())),
      prober_(space.domain.rows()),
      probed_(space.domain.column_count()) {}

/// Probes each binary when it is first fractional. Returns false if no better solution is left.
bool CuttingPlanes::probe(std::span<const int> columns) {
    constexpr std::int64_t work_limit = 20'000'000;
    Domain& domain = space_.domain;
    for (const int j : columns) {
        if (probing_work_ > work_limit || space_.is_interrupted()) break;
        if (probed_[j] || !domain.is_binary(j)) continue;
        probed_[j] = true;
        const std::int64_t before = prober_.work();
        const auto refuted = prober_.probe(j, [&](propagation::Literal literal, auto changes) {
            prober_.record(literal, changes, domain.column_count(), 0, implications_);
        });
        probing_work_ += prober_.work() - before;
        space_.search.tree_work += prober_.work() - before;
        if (refuted) domain.impose(refuted->negated().as_bound());
        if (!space_.return_to_root()) return false;
    }
    return true;
}

/// The rounds have stalled if the last few gained little beside the total gain and the gap left.
bool CuttingPlanes::has_stalled() const {
    const std::size_t window = limits_.window;
    if (objectives_.size() <= window) return false;
    const double now = objectives_.back();
    const double recent_gain = now - objectives_[objectives_.size() - 1 - window];
    const double gain = now - objectives_.front();
    const double gap = space_.search.has_good_solution() ? space_.cutoff() - now : infinity;
    const double needed =
        limits_.least_gain * (gap == infinity ? gain : std::min(gain, 3 * gap) + 0.4 * gap);
    return recent_gain <= needed + Tolerance::objective_error * (1 + std::abs(now));
}

bool CuttingPlanes::add_round(const LpOptimum& optimum) {
    objectives_.push_back(optimum.objective);
    if (std::ssize(objectives_) > limits_.rounds || space_.search.tree_work > limits_.last_work ||
        has_stalled())
        return false;
    if (!probe(optimum.fractional) || !space_.contains(optimum.x)) return true;
    if (space_.is_interrupted()) return false;

    const Problem& problem = space_.model.problem;
    const int most_cuts = 200 + problem.row_count() / 5;
    const int most_nonzeros = 2000 + problem.columns.nonzeros() / 2;
    const RowSet cuts = separate(optimum).select(most_cuts, most_nonzeros);
    if (cuts.count() == 0 || space_.is_interrupted()) return false;
    const RowSet idle = space_.lp.remove_idle_rows(problem.row_count());
    for (int i = 0; i < idle.count(); ++i) retired_.append(idle, i);
    space_.lp.add_cuts(cuts);
    return true;
}

CutPool CuttingPlanes::separate(const LpOptimum& optimum) {
    CutPool pool(space_.domain, optimum.x);
    pool.add_violated(retired_);
    separator_(*this, optimum, pool);
    return pool;
}

void CuttingPlanes::separate_by_implications(const LpOptimum& optimum, CutPool& pool) {
    separate_implied_bounds(space_.domain, implications_, optimum.x, pool);
    separate_cliques(space_.domain, implications_, optimum, pool);
}

void CuttingPlanes::separate_by_rounding(const LpOptimum& optimum, CutPool& pool,
                                         bool with_tableau) {
    const Domain& domain = space_.domain;
    const RowSet& rows = space_.lp.rows();
    const Deadline& deadline = space_.search.options.deadline;
    RowCombination combination(domain, rows,
                               tightest_bounds(domain, rows, implications_, optimum.x), optimum.x);
    separate_paths(space_.model, combination, pool, deadline);
    if (with_tableau) separate_gomory(space_.lp, optimum, combination, pool, deadline);
    space_.search.tree_work += combination.work();
}

void CuttingPlanes::finish() { space_.lp.remove_idle_rows(space_.model.rows.count()); }

}  // namespace whittle::detail::mip
