#include "support/corpus.hpp"

#include "support/same_model.hpp"

#include <whittle/whittle.hpp>

#include <gtest/gtest.h>

namespace whittle::test {
namespace {

struct Strength {
    double kept = 0;  // the mean share of nonzeros
    double kept_by_fast = 0;
    int infeasible = 0;
};

/// Also expects stepping to give what running does.
Strength presolve_set(const std::string& set) {
    const std::vector<CorpusModel> entries = corpus_models(set);
    Strength strength;
    for (const CorpusModel& entry : entries) {
        const Model read = read_model(entry.path());
        const Model model = set == "large" ? read.relaxed() : read;
        const Presolved run = presolve(model);
        const auto share = [&](const Presolved& presolved) {
            return static_cast<double>(presolved.model().size().nonzeros) /
                   static_cast<double>(entry.nonzeros * std::ssize(entries));
        };
        strength.kept += share(run);
        strength.kept_by_fast += share(presolve(model, {.effort = Effort::Fast}));
        strength.infeasible += run.status() == PresolveStatus::Infeasible ? 1 : 0;

        Presolver presolver(model);
        while (presolver.next()) {
        }
        const Presolved stepped = presolver.current();
        EXPECT_TRUE(same_model(stepped.model(), run.model())) << entry.name;
        for (const Rule rule : rules()) {
            EXPECT_EQ(stepped.step_count(rule), run.step_count(rule)) << entry.name;
        }
    }
    return strength;
}

}  // namespace

TEST(PresolveCorpus, Netlib) {
    SKIP_WITHOUT_CORPUS();
    const Strength strength = presolve_set("netlib");
    EXPECT_LE(strength.kept, 0.70);
    EXPECT_LE(strength.kept_by_fast, 0.76);
    EXPECT_EQ(strength.infeasible, 0);
}

TEST(PresolveCorpus, Large) {
    SKIP_WITHOUT_CORPUS();
    const Strength strength = presolve_set("large");
    EXPECT_LE(strength.kept, 0.568);
    EXPECT_LE(strength.kept_by_fast, 0.72);
    EXPECT_EQ(strength.infeasible, 0);
}

TEST(PresolveCorpus, Miplib) {
    SKIP_WITHOUT_CORPUS();
    const Strength strength = presolve_set("miplib3");
    EXPECT_LE(strength.kept, 0.805);
    EXPECT_EQ(strength.infeasible, 0);
}

TEST(PresolveCorpus, Infeasible) {
    SKIP_WITHOUT_CORPUS();
    EXPECT_GE(presolve_set("infeasible").infeasible, 20);
}

}  // namespace whittle::test
