#pragma once

#include "support/oracles.hpp"
#include "support/text_models.hpp"

#include <whittle/whittle.hpp>

#include <gtest/gtest.h>

namespace whittle::test {

struct RuleCase {
    std::string rule;
    std::string before;
    std::string sentence{};  ///< of the first step; none if the rule must decline
    std::string after{};     ///< none if the rule declines, or finds the model infeasible
};

/// Runs the one rule. Where it leaves a model, GLPK's optimum of that must postsolve to the
/// original's, with duals for an LP.
inline void expect_rule(const RuleCase& given) {
    const Model model = lp(given.before);
    Presolver presolver(model, {.rules = {{Rule::named(given.rule)}}});
    std::vector<std::string> sentences;
    for (const Step& step : presolver.steps()) sentences.push_back(step.text);
    const Presolved presolved = presolver.current();
    EXPECT_EQ(sentences.empty() ? "" : sentences.front(), given.sentence);
    if (given.sentence.empty()) return;

    const Answer truth = Glpk(model).solve().value();
    if (given.after.empty()) {
        EXPECT_EQ(presolved.status(), PresolveStatus::Infeasible);
        EXPECT_EQ(truth.status, Status::Infeasible);
        return;
    }
    EXPECT_EQ(facts_of(presolved.model()), facts_of(lp(given.after)));
    const CheckReport report =
        check(model, presolved.postsolve(Glpk(presolved.model()).solve().value().solution));
    EXPECT_TRUE(report.passed);
    EXPECT_NEAR(report.objective, truth.objective, 1e-9);
}

}  // namespace whittle::test
