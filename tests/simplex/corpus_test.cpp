#include "support/corpus.hpp"

#include "lp_samples.hpp"

#include <whittle/io.hpp>

namespace whittle::test {
namespace {

Problem corpus_lp(const CorpusModel& entry) { return detail::problem_of(read_model(entry.path())); }

/// Sanitizers slow the few hard models down to minutes.
bool too_slow_here(const CorpusModel& entry) {
    return WHITTLE_SANITIZED != 0 && entry.nonzeros > 30000;
}

TEST(SimplexCorpus, SolvesNetlibAndRestartsAtTheOptimum) {
    SKIP_WITHOUT_CORPUS();
    for (const CorpusModel& entry : corpus_models("netlib")) {
        if (too_slow_here(entry)) continue;
        SCOPED_TRACE(entry.name);
        const Problem lp = corpus_lp(entry);
        const LpVerdict expected{LpStatus::Optimal, entry.objective.value_or(0)};
        Simplex cold(lp);
        expect_proved(lp, cold, cold.solve(), expected);
        Simplex warm(lp);
        warm.set_basis(cold.basis());
        expect_proved(lp, warm, warm.solve(), expected);
        EXPECT_EQ(warm.iterations(), 0);
    }
}

TEST(SimplexCorpus, DisguisedNetlibKeepsItsOptima) {
    SKIP_WITHOUT_CORPUS();
    LpDice dice(1);
    for (const CorpusModel& entry : corpus_models("netlib")) {
        if (entry.nonzeros > 30000) continue;
        SCOPED_TRACE(entry.name);
        const Problem lp = disguised(corpus_lp(entry), dice, 3);
        Simplex simplex(lp);
        expect_proved(lp, simplex, simplex.solve(),
                      {LpStatus::Optimal, entry.objective.value_or(0)});
    }
}

TEST(SimplexCorpus, DoesNotStallWithoutCosts) {
    SKIP_WITHOUT_CORPUS();
    for (const CorpusModel& entry : corpus_models("infeasible")) {
        if (entry.name == "cplex2" || entry.nonzeros > 30000) continue;
        SCOPED_TRACE(entry.name);
        Problem lp = corpus_lp(entry);
        std::fill(lp.cost.begin(), lp.cost.end(), 0);
        Simplex simplex(lp);
        const LpStatus status = simplex.solve({.iterations = 5 * (entry.rows + entry.columns)});
        expect_proved(lp, simplex, status, {LpStatus::Infeasible});
    }
}

TEST(SimplexCorpus, ProvesTheInfeasibleSetInfeasible) {
    SKIP_WITHOUT_CORPUS();
    for (const CorpusModel& entry : corpus_models("infeasible")) {
        SCOPED_TRACE(entry.name);
        const Problem lp = corpus_lp(entry);
        Simplex simplex(lp);
        const LpStatus status = simplex.solve();
        const bool within_tolerance = entry.name == "cplex2" && status == LpStatus::Optimal;
        expect_proved(lp, simplex, status,
                      {within_tolerance ? status : LpStatus::Infeasible, simplex.objective()});
    }
}

}  // namespace
}  // namespace whittle::test
