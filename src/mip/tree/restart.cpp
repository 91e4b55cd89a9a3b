// This part of TreeSearch gives up the tree, and begins again on what presolve leaves of its root.

#include "mip/tree/ordering_rows.hpp"
#include "mip/tree/tree_search.hpp"

#include <algorithm>
#include <utility>

namespace whittle::detail::mip {
namespace {

/// Cuts are heavy if the LP has this many times the nonzeros with them.
constexpr double heavy_cuts = 1.3;

/// A restart loses the tree, so the larger that is, the more integer columns must be fixed.
double share_worth_a_restart(std::int64_t tree_size) {
    if (tree_size == 0) return 0.2;
    return tree_size < 1000 ? 0.4 : 0.7;
}

}  // namespace

/// The domain must be at level 0.
bool TreeSearch::restart_if_it_pays() {
    if (space_->domain.level_end(0) == checked_trail_) return false;
    checked_trail_ = space_->domain.level_end(0);
    if (space_->fixed_share() < share_worth_a_restart(nodes_ - root_start_)) return false;
    restart(space_->lp.rows(), false);
    return true;
}

/// The first branchings of a tree were made without pseudocosts or a cutoff, and its cuts were
/// chosen for a short search. So unless it has closed half of the gap, it begins anew, with rows
/// against any symmetry. If the cuts are heavy and do not pay, it does not wait for the nodes.
bool TreeSearch::restart_if_large() {
    const SearchState& search = space_->search;
    if (has_judged_cuts_ || purpose_ != Purpose::Proof ||
        search.tree_work < search.options.large_tree_work || !search.has_good_solution() ||
        root_.x.empty())
        return false;
    const double cutoff = space_->cutoff();
    const bool rounding_pays = cut_policy_.rounding_pays(root_.objective, cutoff);
    const RowSet& uncut = space_->model.rows;
    const bool are_cuts_heavy =
        space_->lp.rows().entries.nonzeros() > heavy_cuts * uncut.entries.nonzeros();
    if (nodes_ - root_start_ < search.options.large_tree_nodes &&
        (rounding_pays || !are_cuts_heavy))
        return false;
    has_judged_cuts_ = true;
    if (bound() > (root_.objective + cutoff) / 2) return false;
    if (rounding_pays) {
        cut_policy_.round_patiently(search.tree_work);
    } else {
        cut_policy_.stop_rounding();
    }
    restart(uncut, search.effort >= Effort::Default);
    return true;
}

void TreeSearch::restart(const RowSet& rows, bool breaks_symmetry) {
    const double least = std::min(bound(), space_->search.incumbent.objective());
    cuts_.reset();
    close_all();
    std::optional<Subproblem> rest =
        space_->remainder(rows, purpose_ == Purpose::Proof ? Effort::Default : Effort::Fast);
    if (purpose_ == Purpose::Proof) space_->search.has_restarted = true;
    if (!rest) return;
    if (breaks_symmetry) add_ordering_rows(*rest, space_->search.options.deadline);
    const std::unique_ptr<Workspace> old = std::move(space_);
    space_ = std::make_unique<Workspace>(std::move(*rest), old->search);
    adopt_pseudocosts(*old, 2);
    queue_.push({.bound = least});
    stage_ = Stage::FirstLp;
    root_start_ = nodes_;
    root_cutoff_ = infinity;
    checked_trail_ = 0;
    root_ = optimum_ = {};
}

}  // namespace whittle::detail::mip
