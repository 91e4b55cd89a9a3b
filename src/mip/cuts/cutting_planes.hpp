#pragma once

#include "mip/cuts/cut_pool.hpp"
#include "mip/lp/workspace.hpp"
#include "propagation/prober.hpp"

#include <cstdint>
#include <functional>
#include <limits>
#include <vector>

namespace whittle::detail::mip {

/// Adds rounds of cuts at the root, for as long as they raise the bound.
class CuttingPlanes {
public:
    /// A separator adds to the pool the cuts that it finds against the optimum.
    using Separator = std::function<void(CuttingPlanes&, const LpOptimum&, CutPool&)>;

    struct Limits {
        int rounds;
        std::size_t window = 3;    ///< the number of rounds over which a gain is measured
        double least_gain = 0.01;  ///< in a window, as a share of the gain so far
        std::int64_t last_work = std::numeric_limits<std::int64_t>::max();
    };

    CuttingPlanes(Workspace& space, Limits limits, Separator separator);

    /// These seek implied bound and clique cuts; and rounding and cover cuts on sums of rows, among
    /// them the rows of the tableau if so asked.
    void separate_by_implications(const LpOptimum& optimum, CutPool& pool);
    void separate_by_rounding(const LpOptimum& optimum, CutPool& pool, bool with_tableau);

    /// The LP must stand at `optimum`. If the result is true, it has changed: solve it again.
    bool add_round(const LpOptimum& optimum);

    /// Leaves only the cuts that bind.
    void finish();

private:
    bool probe(std::span<const int> columns);
    CutPool separate(const LpOptimum& optimum);
    [[nodiscard]] bool has_stalled() const;

    Workspace& space_;
    Limits limits_;
    Separator separator_;
    propagation::Implications implications_;
    propagation::Prober prober_;
    std::vector<bool> probed_;
    std::int64_t probing_work_ = 0;
    RowSet retired_;                  // cuts that left the LP, and may be needed again
    std::vector<double> objectives_;  // the LP's objective before each round
};

}  // namespace whittle::detail::mip
