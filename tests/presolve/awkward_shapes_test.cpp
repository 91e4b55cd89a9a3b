// How time and memory grow on these is a benchmark's business. Here they must come out right.

#include "support/awkward_shapes.hpp"

#include "support/oracles.hpp"

#include <whittle/whittle.hpp>

#include <gtest/gtest.h>

namespace whittle::test {

TEST(AwkwardShapes, KeepTheirAnswers) {
    for (const AwkwardShape& shape : awkward_shapes()) {
        const Model model = shape.make(60);
        const Presolved presolved = presolve(model);
        const Answer truth = Glpk(model).solve().value();
        const Answer reduced = Glpk(presolved.model()).solve().value();
        ASSERT_EQ(reduced.status, truth.status) << shape.name;
        if (truth.status != Status::Optimal) continue;
        const CheckReport report = check(model, {presolved.postsolve(reduced.solution).x});
        EXPECT_TRUE(report.feasible) << shape.name;
        EXPECT_NEAR(report.objective, truth.objective, 1e-6) << shape.name;
    }
}

TEST(AwkwardShapes, ALongChainNeedsNoDeepStack) {
    const Model model = doubleton_chain(200'000);
    const Presolved presolved = presolve(model);
    ASSERT_EQ(presolved.status(), PresolveStatus::Empty);
    EXPECT_TRUE(check(model, presolved.postsolve({})).passed);
}

}  // namespace whittle::test
