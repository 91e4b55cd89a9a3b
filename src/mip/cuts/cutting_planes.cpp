#include "mip/cuts/cutting_planes.hpp"

#include "mip/cuts/clique_cuts.hpp"
#include "mip/cuts/gomory_cuts.hpp"
#include "mip/cuts/implied_bound_cuts.hpp"
#include "mip/cuts/path_cuts.hpp"

#include <cmath>

namespace whittle::detail {

CuttingPlanes::CuttingPlanes(Workspace& space, int most_rounds)
    : space_(space), most_rounds_(most_rounds), implications_(space.domain.column_count()) {}

/// Whether the last few rounds added next to nothing to what all have gained.
bool CuttingPlanes::has_stalled() const {
    const std::size_t window = 3;
    if (objectives_.size() <= window) return false;
    const double now = objectives_.back();
    const double recent_gain = now - objectives_[objectives_.size() - 1 - window];
    const double gap = space_.cutoff() < infinity ? space_.cutoff() - now : 0;
    return recent_gain <= 0.01 * std::min(now - objectives_.front(), gap > 0 ? 3 * gap : infinity) +
                              0.004 * gap + 1e-9 * (1 + std::abs(now));
}

bool CuttingPlanes::add_round(const LpOptimum& optimum) {
    objectives_.push_back(optimum.objective);
    if (std::ssize(objectives_) > most_rounds_ || has_stalled()) return false;
    if (space_.search.options.deadline.passed()) return false;
    if (!implications_.probe(space_, optimum.fractional) || !space_.contains(optimum.x))
        return true;

    const Problem& problem = space_.model.problem;
    const RowSet cuts = separate(optimum).select(200 + problem.row_count() / 5,
                                                 2000 + problem.columns.nonzeros() / 2);
    if (cuts.count() == 0) return false;
    const RowSet idle = space_.lp.remove_idle_rows(problem.row_count());
    for (int i = 0; i < idle.count(); ++i) retired_.append(idle, i);
    space_.lp.add_cuts(cuts);
    return true;
}

CutPool CuttingPlanes::separate(const LpOptimum& optimum) {
    const Domain& domain = space_.domain;
    const RowSet& rows = space_.lp.rows();
    CutPool pool(domain, optimum.x);
    pool.add_violated(retired_);
    separate_implied_bounds(domain, implications_, optimum.x, pool);
    separate_cliques(domain, implications_, optimum, pool);
    RowCombination combination(domain, rows,
                               tightest_bounds(domain, rows, implications_, optimum.x), optimum.x);
    separate_paths(space_.model, combination, pool);
    separate_gomory(space_.lp, optimum, combination, pool);
    space_.search.tree_work += combination.work();
    return pool;
}

void CuttingPlanes::finish() { space_.lp.remove_idle_rows(space_.model.rows.count()); }

}  // namespace whittle::detail
