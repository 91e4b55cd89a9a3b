#pragma once

#include "mip/cuts/cutting_planes.hpp"

#include <memory>
#include <optional>

namespace whittle::detail::mip {

/// Decides which cuts a root seeks, and for how long.
///
/// Cuts from implications are short and hardly slow the simplex, so they go first. Rounding cuts
/// are dense. Once a tree has proved to be large, they are judged by what they have added: the next
/// root then seeks them far more patiently, or not at all.
class CutPolicy {
public:
    explicit CutPolicy(int most_rounds) : most_rounds_(most_rounds), next_limits_{most_rounds} {}

    /// The policy must outlive the result.
    std::unique_ptr<CuttingPlanes> start(Workspace& space);

    /// `bound` is that of the root with its cuts.
    [[nodiscard]] bool rounding_pays(double bound, double cutoff) const;

    /// The next root may take twice the work done so far.
    void round_patiently(std::int64_t work);
    void stop_rounding() { may_round_ = false; }

private:
    void separate(CuttingPlanes& cuts, const LpOptimum& optimum, CutPool& pool);

    int most_rounds_;
    CuttingPlanes::Limits next_limits_;
    bool may_round_ = true;

    // These are the LP's bounds before any cut, before the last round, and before any rounding cut.
    std::optional<double> uncut_bound_;
    std::optional<double> last_bound_;
    std::optional<double> unrounded_bound_;
};

}  // namespace whittle::detail::mip
