#include "mip/heuristics/heuristics.hpp"

#include "mip/heuristics/neighbourhood.hpp"

#include <algorithm>
#include <array>

namespace whittle::detail {
namespace {

constexpr std::array dive_rules{DiveRule::VectorLength, DiveRule::Pseudocost, DiveRule::Guided,
                                DiveRule::Locks};

}  // namespace

bool Heuristics::Account::is_due(const SearchState& search, double share) const {
    const double success_rate = (successes + 1.0) / (calls + 1.0);
    const double earned = share * (0.25 + 3 * success_rate);
    return static_cast<double>(work) <= earned * static_cast<double>(search.lp_work - work);
}

void Heuristics::Account::charge(const SearchState& search, const Start& start) {
    work += 1000 + search.lp_work - start.work;
    ++calls;
    if (search.incumbent.objective() < start.objective) ++successes;
}

void Heuristics::start_root(Workspace& space, const LpOptimum& optimum) {
    round_and_propagate(space, optimum);
    if (!space.search.incumbent.x()) dive_once(space, optimum);
}

void Heuristics::finish_root(Workspace& space, const LpOptimum& optimum) {
    round_and_propagate(space, optimum);
    for (std::size_t k = 0; k < dive_rules.size(); ++k) {
        if (k == 0 || dives_.is_due(space.search, 0.3)) dive_once(space, optimum);
    }
}

void Heuristics::dive_if_due(Workspace& space, const LpOptimum& optimum) {
    if (dives_.is_due(space.search, 0.1)) dive_once(space, optimum);
}

void Heuristics::dive_once(Workspace& space, const LpOptimum& optimum) {
    const SearchState& search = space.search;
    const Start start{search.lp_work, 0, search.incumbent.objective()};
    const std::int64_t limit =
        1000 +
        std::min<std::int64_t>(search.iterations, 10 * std::int64_t{space.lp.rows().count()});
    dive(space, optimum, dive_rules[dives_.calls % dive_rules.size()], limit);
    dives_.charge(search, start);
}

bool Heuristics::is_neighbourhood_due(const Workspace& space) const {
    return neighbourhoods_.is_due(space.search, 0.15);
}

Heuristics::Start Heuristics::enter_neighbourhood(Workspace& space, const LpOptimum& optimum) {
    const std::int64_t work = space.search.lp_work;
    fix_neighbourhood(space, optimum, fixed_share_, neighbourhoods_.calls % 3 != 0, random_);
    return {work, work + 5'000'000 + work / 2, space.search.incumbent.objective()};
}

/// A neighbourhood searched in vain was too small; one not searched to the end, too large.
void Heuristics::leave_neighbourhood(const Workspace& space, const Start& start,
                                     bool searched_all) {
    neighbourhoods_.charge(space.search, start);
    if (space.search.incumbent.objective() < start.objective) return;
    const double open_share = (1 - fixed_share_) * (searched_all ? 1.25 : 0.7);
    fixed_share_ = 1 - std::clamp(open_share, 0.02, 0.7);
}

}  // namespace whittle::detail
