#pragma once

#include <whittle/types.hpp>

#include <algorithm>
#include <cstdint>

namespace whittle::detail::mip {

/// Says how far a plunge may go. A node costs far less in a plunge than after a jump, but one above
/// the optimum is wasted. So plunges grow longer and bolder the longer the incumbent has stood.
class PlungeLimits {
public:
    /// Call this as a plunge begins, with the nodes so far and the least bound.
    void begin(std::int64_t nodes, double bound, double cutoff) {
        if (cutoff - bound < (1 - notable_share) * (noted_cutoff_ - bound)) {
            noted_cutoff_ = cutoff;
            noted_at_ = nodes;
        }
        start_ = nodes;
    }

    [[nodiscard]] std::int64_t start() const { return start_; }

    /// After this many nodes a plunge only goes further down, and no longer to earlier children.
    [[nodiscard]] std::int64_t length() const {
        return std::min(shortest + (start_ - noted_at_) / 10, longest);
    }

    /// A plunge keeps to nodes whose bound is in this lowest share of the gap.
    [[nodiscard]] double share() const {
        const double age =
            static_cast<double>(start_ - noted_at_) / static_cast<double>(start_ + 1);
        return least_share + age * (most_share - least_share);
    }

private:
    static constexpr std::int64_t shortest = 100;
    static constexpr std::int64_t longest = 1000;
    static constexpr double least_share = 0.4;
    static constexpr double most_share = 0.9;

    /// An incumbent counts as new if it closes this share of the gap.
    static constexpr double notable_share = 0.02;

    double noted_cutoff_ = infinity;
    std::int64_t noted_at_ = 0;
    std::int64_t start_ = 0;
};

}  // namespace whittle::detail::mip
