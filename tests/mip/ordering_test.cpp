// Rows against symmetry keep one of each set of mirror images.

#include "mip/tree/ordering_rows.hpp"
#include "model/access.hpp"
#include "support/oracles.hpp"
#include "support/symmetric_models.hpp"
#include "support/text_models.hpp"

#include <gtest/gtest.h>

namespace whittle::test {
namespace {

Model ordered(const Model& model) {
    auto whole = detail::mip::whole_problem(detail::problem_of(model));
    if (!whole) return model;
    detail::mip::add_ordering_rows(*whole, {});
    return detail::to_model(std::move(whole->problem));
}

TEST(OrderingRows, LeaveOneOrderOfThreeLikeMachines) {
    const Model model =
        lp("min a1 + a2 + a3; st; a1 + 2 b1 <= 3; a2 + 2 b2 <= 3; a3 + 2 b3 <= 3; binary; a1 a2 a3 "
           "b1 b2 b3");
    // Each machine has 4 settings, and there are 20 multisets of three of those.
    EXPECT_EQ(all_points(model).size(), 64U);
    EXPECT_EQ(all_points(ordered(model)).size(), 20U);
}

TEST(OrderingRows, KeepTheOptimumOfSymmetriesAndNearSymmetries) {
    int with_rows = 0;
    const int seeds = seed_count(600);
    for (int seed = 1; seed <= seeds; ++seed) {
        SCOPED_TRACE(seed);
        const auto make = seed % 2 == 0 ? symmetric_model : vehicle_model;
        const Model model = make(seed, seed % 3 == 0 ? Likeness::Near : Likeness::Exact);
        const Model fewer = ordered(model);
        with_rows += fewer.size().rows > model.size().rows ? 1 : 0;
        const Answer before = Glpk(model).solve(1'000'000).value();
        const Answer after = Glpk(fewer).solve(1'000'000).value();
        ASSERT_EQ(after.status, before.status);
        EXPECT_NEAR(after.objective, before.objective, 1e-6);
    }
    EXPECT_GT(with_rows, seeds / 2);
}

}  // namespace
}  // namespace whittle::test
