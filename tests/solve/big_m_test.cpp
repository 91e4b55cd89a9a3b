// Lot sizing with a needlessly large M, against dynamic programming. Cuts that were too tight by
// 1e-9, and leaves whose LP used the simplex's tolerance, once gave wrong optima or none.

#include "support/planted_models.hpp"

#include <whittle/whittle.hpp>

#include <gtest/gtest.h>

namespace whittle::test {
namespace {

struct Period {
    double demand, setup, unit, holding;
};

/// Each run of periods is made in its first.
double cheapest_plan(const std::vector<Period>& periods) {
    std::vector<double> best(periods.size() + 1, infinity);
    best[0] = 0;
    for (std::size_t first = 0; first < periods.size(); ++first) {
        double cost = best[first] + periods[first].setup;
        double price = periods[first].unit;
        for (std::size_t last = first; last < periods.size(); ++last) {
            cost += price * periods[last].demand;
            price += periods[last].holding;
            best[last + 1] = std::min(best[last + 1], cost);
        }
    }
    return best.back();
}

}  // namespace

TEST(BigM, LotSizingAgreesWithDynamicProgramming) {
    for (int seed = 1; seed <= seed_count(400); ++seed) {
        Dice dice(seed);
        ModelBuilder builder;
        Expression cost;
        double optimum = 0;
        for (int item = 0; item < 3; ++item) {
            std::vector<Period> periods;
            Expression carried;
            for (int t = 0; t < 8; ++t) {
                const Period period{dice.between(1, 4500) / 100.0, 1.0 * dice.between(20, 200),
                                    dice.between(20, 300) / 100.0, dice.between(20, 200) / 100.0};
                const Column made = builder.add_column();
                const Column open = builder.add_column({.upper = 1, .integer = true});
                const Column stock = builder.add_column();
                builder.add_row(carried + made - stock == period.demand);
                builder.add_row(made <= 1e7 * open);
                cost += period.unit * made + period.setup * open + period.holding * stock;
                carried = stock;
                periods.push_back(period);
            }
            optimum += cheapest_plan(periods);
        }
        builder.minimize(cost);
        for (const Effort effort : {Effort::Off, Effort::Default}) {
            const Result result = solve(builder.build(), {.presolve = {.effort = effort}});
            ASSERT_EQ(result.status, Status::Optimal) << "seed " << seed;
            ASSERT_NEAR(result.objective, optimum, 2e-6 * optimum) << "seed " << seed;
        }
    }
}

}  // namespace whittle::test
