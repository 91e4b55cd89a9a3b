#include "mip/tree/cut_policy.hpp"

#include <utility>

namespace whittle::detail::mip {
namespace {

// Rounding begins once a round without it adds no more than this share to the gain so far, or at
// once if there are too few rounds to take turns.
constexpr double least_round_share = 0.03;
constexpr int least_rounds_for_turns = 10;

// Rounding must close the first share of the gap that was left to it. If the short cuts had gained
// more than it did, it must close the second.
constexpr double paying_share = 0.15;
constexpr double decisive_share = 0.8;

}  // namespace

std::unique_ptr<CuttingPlanes> CutPolicy::start(Workspace& space) {
    return std::make_unique<CuttingPlanes>(
        space, std::exchange(next_limits_, {most_rounds_}),
        [this](CuttingPlanes& cuts, const LpOptimum& optimum, CutPool& pool) {
            separate(cuts, optimum, pool);
        });
}

void CutPolicy::separate(CuttingPlanes& cuts, const LpOptimum& optimum, CutPool& pool) {
    const double bound = optimum.objective;
    cuts.separate_by_implications(optimum, pool);
    uncut_bound_ = uncut_bound_.value_or(bound);
    const std::optional<double> last = std::exchange(last_bound_, bound);
    const bool has_slowed = last && bound - *last <= least_round_share * (bound - *uncut_bound_);
    const bool is_brief = most_rounds_ < least_rounds_for_turns;
    if (!unrounded_bound_ && (has_slowed || pool.empty() || is_brief)) unrounded_bound_ = bound;
    if (may_round_ && unrounded_bound_) cuts.separate_by_rounding(optimum, pool, true);
}

bool CutPolicy::rounding_pays(double bound, double cutoff) const {
    if (!unrounded_bound_) return false;
    const double gain = bound - *unrounded_bound_;
    const bool has_led = gain > *unrounded_bound_ - *uncut_bound_;
    return gain > (has_led ? paying_share : decisive_share) * (cutoff - *unrounded_bound_);
}

void CutPolicy::round_patiently(std::int64_t work) {
    next_limits_ = {.rounds = 200, .window = 12, .least_gain = 0.002, .last_work = 3 * work};
}

}  // namespace whittle::detail::mip
