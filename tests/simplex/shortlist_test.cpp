#include "simplex/shortlist.hpp"

#include "lp_samples.hpp"

namespace whittle::test {
namespace {

TEST(Shortlist, AlwaysFindsAGreatestMerit) {
    LpDice dice(1);
    std::vector<double> merits(1000);
    for (double& merit : merits) merit = dice.between(0, 50);
    detail::simplex::Shortlist shortlist;
    shortlist.reset(1000);
    for (int round = 0;; ++round) {
        const int best = shortlist.best([&](int i) { return merits[i]; });
        const double greatest = *std::max_element(merits.begin(), merits.end());
        ASSERT_EQ(best < 0 ? 0 : merits[best], greatest);
        if (best < 0) break;
        merits[best] = 0;
        if (round > 1000) continue;
        const int changes = dice.chance(2) ? 400 : 3;
        const bool offering = shortlist.worth_offering(changes);
        for (int k = 0; k < changes; ++k) {
            const int i = dice.between(0, 999);
            merits[i] = dice.between(0, 60);
            if (offering) shortlist.offer(i, merits[i]);
        }
    }
}

}  // namespace
}  // namespace whittle::test
