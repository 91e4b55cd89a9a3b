// Presolve with random rules, stopped after a random step; then an outside oracle solves what is
// left, and the postsolved answer must be the original's.

#include "support/oracles.hpp"
#include "support/planted_models.hpp"
#include "support/symmetric_models.hpp"

#include <whittle/whittle.hpp>

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <sstream>

namespace whittle::test {
namespace {

struct Trial {
    Trial(Family family, int seed_given) : Trial(planted_model(family, seed_given), seed_given) {}
    Trial(const Model& given, int seed_given) : seed(seed_given), model(given) {
        Dice dice(-seed);
        if (dice.chance(30)) options.effort = Effort::Thorough;
        // With the cheap rules away, the dear ones get to see more.
        const int percent_left_out = static_cast<int>(dice.pick({0, 0, 15, 50, 85}));
        for (const Rule rule : rules()) {
            if (dice.chance(percent_left_out)) options.without_rules.push_back(rule);
        }
        if (dice.chance(15)) {
            options.keep_columns.emplace_back(dice.between(0, model.size().columns - 1));
        }
        if (dice.chance(15) && model.size().rows > 0) {
            options.keep_rows.emplace_back(dice.between(0, model.size().rows - 1));
        }
        if (dice.chance(40)) most_steps = dice.between(0, 12);
    }

    Presolved run() {
        Presolver presolver(model, options);
        for (int taken = 0; taken < most_steps; ++taken) {
            const std::optional<Step> step = presolver.next();
            if (!step) break;
            steps.push_back(*step);
        }
        return presolver.current();
    }

    [[nodiscard]] std::string story() const {
        std::ostringstream text;
        text << "seed " << seed << "\n" << format_model(model, ModelFormat::Lp);
        for (const Step& step : steps) text << step << "\n";
        return text.str();
    }

    int seed;
    Model model;
    PresolveOptions options;
    int most_steps = 1'000'000;
    std::vector<Step> steps;
};

using Oracle = std::optional<Answer> (*)(const Model&);
std::optional<Answer> ask_glpk(const Model& model) { return Glpk(model).solve(); }
std::optional<Answer> enumerate(const Model& model) { return best_by_enumeration(model); }

void expect_duals_and_basis(const Trial& trial, const Presolved& presolved, Solution reduced) {
    const Solution full = presolved.postsolve(reduced);
    ASSERT_EQ(full.row_duals.size(), trial.model.size().rows) << trial.story();
    ASSERT_TRUE(check(trial.model, full).passed) << trial.story();
    ASSERT_TRUE(Glpk(trial.model).is_optimal(full.basis)) << trial.story();
    reduced.basis = {};
    const Solution without_basis = presolved.postsolve(reduced);
    ASSERT_TRUE(check(trial.model, {without_basis.x, without_basis.row_duals}).passed)
        << trial.story();
}

void expect_same_answer(Trial& trial, Oracle oracle, int& decided) {
    const Presolved presolved = trial.run();
    for (const Column kept : trial.options.keep_columns) {
        ASSERT_TRUE(presolved.to_reduced(kept)) << trial.story();
    }
    for (const Row kept : trial.options.keep_rows) {
        ASSERT_TRUE(presolved.to_reduced(kept)) << trial.story();
    }

    const std::optional<Answer> truth = oracle(trial.model);
    const std::optional<Answer> answer = oracle(presolved.model());
    if (!truth || !answer) return;
    ++decided;
    ASSERT_EQ(to_string(answer->status), to_string(truth->status)) << trial.story();
    if (presolved.status() == PresolveStatus::Infeasible) {
        ASSERT_EQ(truth->status, Status::Infeasible) << trial.story();
    }
    if (truth->status != Status::Optimal) return;
    ASSERT_NE(presolved.status(), PresolveStatus::UnboundedOrInfeasible) << trial.story();

    const Solution full = presolved.postsolve({answer->solution.x});
    const CheckReport report = check(trial.model, {full.x});
    ASSERT_TRUE(report.feasible) << trial.story();
    ASSERT_NEAR(report.objective, truth->objective, 1e-6) << trial.story();
    ASSERT_NEAR(answer->objective, truth->objective, 1e-6) << trial.story();
    ASSERT_LE((presolved.reduce(full.x) - answer->solution.x).norm(), 1e-6) << trial.story();
    for (const Column kept : trial.options.keep_columns) {
        ASSERT_EQ(full.value(kept), answer->solution.value(*presolved.to_reduced(kept)))
            << trial.story();
    }
    if (trial.model.integer_count() == 0) {
        expect_duals_and_basis(trial, presolved, answer->solution);
    }
}

/// Gives the steps taken by each rule.
std::map<std::string_view, int> try_family(Family family, Oracle oracle, int seeds) {
    std::map<std::string_view, int> fired;
    int decided = 0;
    for (int seed = 1; seed <= seeds && !testing::Test::HasFailure(); ++seed) {
        Trial trial(family, seed);
        expect_same_answer(trial, oracle, decided);
        for (const Step& step : trial.steps) {
            ++fired[step.rule.name()];
            std::string words(step.rule.name());
            std::replace(words.begin(), words.end(), '_', ' ');
            EXPECT_TRUE(step.text.starts_with(words)) << words << " says: " << step.text;
        }
    }
    EXPECT_GE(decided, 0.97 * seeds);
    return fired;
}

}  // namespace

TEST(RandomModels, LinearKeepPrimalDualAndBasis) {
    std::map<std::string_view, int> fired = try_family(Family::Linear, ask_glpk, seed_count(6000));
    const std::vector<std::string_view> for_integers{
        "bound_rounding",    "bound_propagation",     "coefficient_tightening",
        "divisibility",      "contained_partition",   "probing",
        "implied_integer",   "clique_merging",        "remainder",
        "dual_substitution", "row_merging",           "clique_activity",
        "enumeration",       "dual_bound_tightening", "lifting",
        "symmetry",          "substitution_with_fill"};
    for (const Rule rule : rules()) {
        if (std::count(for_integers.begin(), for_integers.end(), rule.name()) > 0) continue;
        EXPECT_GT(fired[rule.name()], 0) << rule.name() << " never fired";
    }
}

TEST(RandomModels, MixedIntegerKeepTheirOptimum) {
    std::map<std::string_view, int> fired = try_family(Family::Mixed, ask_glpk, seed_count(5000));
    std::map<std::string_view, int> fired_on_pure =
        try_family(Family::Enumerable, enumerate, seed_count(4000));
    for (const Rule rule : rules()) {
        EXPECT_GT(fired[rule.name()] + fired_on_pure[rule.name()], 0)
            << rule.name() << " never fired";
    }
}

TEST(RandomModels, SymmetriesAndNearSymmetriesKeepTheirOptimum) {
    int decided = 0;
    int broken = 0;
    const int seeds = seed_count(5000);
    for (int seed = 1; seed <= seeds && !HasFailure(); ++seed) {
        const auto make = seed % 10 < 6 ? symmetric_model : vehicle_model;
        Trial trial(make(seed / 2, seed % 2 == 0 ? Likeness::Exact : Likeness::Near), seed);
        if (seed % 3 == 0) trial.options.rules = {{Rule::named("symmetry")}};
        expect_same_answer(trial, ask_glpk, decided);
        for (const Step& step : trial.steps) broken += step.rule.name() == "symmetry" ? 1 : 0;
    }
    EXPECT_EQ(decided, seeds);
    EXPECT_GT(broken, seeds / 10);
}

TEST(RandomModels, TheRelaxationIsNeverWeakened) {
    for (int seed = 1; seed <= seed_count(4000); ++seed) {
        Trial trial(seed % 2 == 0 ? Family::Mixed : Family::Enumerable, seed);
        const Presolved presolved = trial.run();
        const Answer before = Glpk(trial.model.relaxed()).solve().value();
        const Answer after = Glpk(presolved.model().relaxed()).solve().value();
        if (before.status != Status::Optimal || after.status == Status::Infeasible) continue;
        ASSERT_EQ(after.status, Status::Optimal) << trial.story();
        const double sign = trial.model.sense() == Sense::Minimize ? 1 : -1;
        ASSERT_GE(sign * after.objective, sign * before.objective - 1e-6) << trial.story();
    }
}

TEST(RandomModels, KeepingAllSolutionsMatchesThemOneToOne) {
    for (int seed = 1; seed <= seed_count(1500); ++seed) {
        Trial trial(seed % 10 == 0 ? symmetric_model(seed, Likeness::Exact)
                                   : planted_model(Family::Enumerable, seed),
                    seed);
        trial.options.keep_all_solutions = true;
        const Presolved presolved = trial.run();
        for (const Step& step : trial.steps) {
            ASSERT_EQ(step.kind, StepKind::Deduction) << trial.story();
        }

        std::vector<std::vector<double>> restored;
        for (const std::vector<double>& point : all_points(presolved.model())) {
            const Eigen::VectorXd x =
                presolved.postsolve({Eigen::VectorXd::Map(point.data(), std::ssize(point))})
                    .x.array()
                    .round();
            restored.emplace_back(x.begin(), x.end());
        }
        std::vector<std::vector<double>> points = all_points(trial.model);
        std::sort(points.begin(), points.end());
        std::sort(restored.begin(), restored.end());
        ASSERT_EQ(restored, points) << trial.story();
    }
}

TEST(RandomModels, SteppingAndRunningAgree) {
    for (int seed = 1; seed <= seed_count(1000); ++seed) {
        Trial trial(seed % 2 == 0 ? Family::Mixed : Family::Linear, seed);
        trial.most_steps = 1'000'000;
        const Presolved stepped = trial.run();
        const Presolved run = presolve(trial.model, trial.options);
        ASSERT_EQ(run.step_count(), std::ssize(trial.steps)) << trial.story();
        ASSERT_EQ(format_model(run.model(), ModelFormat::Lp),
                  format_model(stepped.model(), ModelFormat::Lp))
            << trial.story();
    }
}

}  // namespace whittle::test
