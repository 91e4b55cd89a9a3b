#include "explain/helpers.hpp"
#include "support/corpus.hpp"
#include "support/scratch.hpp"

#include <whittle/stack_file.hpp>

#include <gtest/gtest.h>

namespace whittle::test {
namespace {

TEST(Trace, IsWhatPresolveDoesOnTheCorpus) {
    SKIP_WITHOUT_CORPUS();
    const Scratch scratch;
    const std::int64_t most_nonzeros = WHITTLE_SANITIZED ? 5'000 : 50'000;
    for (const CorpusModel& entry : corpus_models()) {
        if (entry.nonzeros > most_nonzeros) continue;
        SCOPED_TRACE(entry.name);
        const Model model = read_model(entry.path());
        const Trace trace(model);
        const Presolved run = presolve(model);
        EXPECT_EQ(trace.presolved().status(), run.status());
        ASSERT_EQ(trace.steps().size(), run.step_count());
        for (const Rule rule : rules()) {
            EXPECT_EQ(std::count_if(trace.steps().begin(), trace.steps().end(),
                                    [&](const Step& step) { return step.rule == rule; }),
                      run.step_count(rule));
        }
        // A stack file holds the reduced model, and each step's undo under its number.
        write_stack(scratch / "stepped", trace.presolved());
        write_stack(scratch / "run", run);
        EXPECT_TRUE(scratch.read("stepped") == scratch.read("run"));
    }
}

}  // namespace
}  // namespace whittle::test
