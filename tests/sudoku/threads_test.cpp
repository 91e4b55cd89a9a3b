#include "sudoku/pipeline.hpp"
#include "sudoku/puzzles.hpp"
#include "support/errors.hpp"

#include <whittle/sudoku_sets.hpp>

#include <gtest/gtest.h>

#include <sstream>

namespace whittle::sudoku {
namespace {

/// Squares 0, 1, 2, ... and fails, if asked, at one of them in one stage.
struct Squaring {
    std::int64_t count = 0;
    std::string failing_stage{};
    std::int64_t failing_job = 500;
    std::atomic<std::int64_t> started = 0;
    std::int64_t delivered = 0;
    std::int64_t most_held = 0;
    std::atomic<bool> cancel = false;

    void pass(const std::string& stage, std::int64_t job) {
        if (job != failing_job) return;
        if (stage == failing_stage) throw Error(stage);
        if (failing_stage == "cancel") cancel = true;
    }

    void run(int threads) {
        const auto next = [&]() -> std::optional<std::int64_t> {
            pass("next", started);
            return started < count ? std::optional(started++) : std::nullopt;
        };
        const auto work = [&](std::int64_t& job) {
            pass("work", job);
            job *= job;
        };
        const auto deliver = [&](const std::int64_t& job) {
            pass("deliver", delivered);
            EXPECT_EQ(job, delivered * delivered);
            most_held = std::max(most_held, started - delivered++);
        };
        detail::Pipeline<std::int64_t>::run(threads,
                                            {next, [&] { return work; }, deliver, &cancel});
    }
};

TEST(Threads, JobsArriveInOrderAndFewAreHeld) {
    for (const int threads : {0, 1, 2, 5}) {
        for (const int count : {0, 1, 100'000}) {
            Squaring squaring{.count = count};
            squaring.run(threads);
            EXPECT_EQ(squaring.delivered, count);
            if (threads == 0) continue;
            EXPECT_LE(squaring.most_held, 5000 * threads);
        }
    }
}

TEST(Threads, AFailureComesAfterTheJobsBeforeIt) {
    for (const std::string stage : {"next", "work", "deliver"}) {
        for (const int threads : {1, 4}) {
            Squaring squaring{.count = 1'000'000'000, .failing_stage = stage};
            EXPECT_ERROR(squaring.run(threads), stage);
            EXPECT_EQ(squaring.delivered, 500);
        }
    }
    EXPECT_ERROR(Squaring{}.run(-1), "number of threads");
}

TEST(Threads, CancellationEndsAnEndlessStream) {
    Squaring squaring{.count = std::numeric_limits<int>::max(), .failing_stage = "cancel"};
    squaring.run(3);
    EXPECT_EQ(squaring.delivered, squaring.started);
    EXPECT_LT(squaring.delivered, 20'000);
}

TEST(Threads, ABatchGivesTheSameAnswersOnAnyNumber) {
    std::string text = test::escargot + "\nnonsense\n";
    generate({.count = 150, .easy = true},
             [&](const Grid& grid) { text += to_string(grid) + "\n"; });
    const auto answers = [&](int threads) {
        std::istringstream in(text);
        PuzzleReader reader(in);
        std::vector<std::string> lines;
        solve_all(reader, {}, threads,
                  [&](const Entry& entry, const std::optional<Answer>& answer) {
                      lines.push_back(answer ? to_string(answer->grid) : "error");
                      EXPECT_EQ(entry.line, std::ssize(lines));
                      EXPECT_TRUE(!answer || answer->grid.solves(*entry.puzzle));
                  });
        return lines;
    };
    const std::vector<std::string> lines = answers(1);
    ASSERT_EQ(lines.size(), 152);
    EXPECT_EQ(lines[0], test::escargot_solution);
    EXPECT_EQ(lines[1], "error");
    EXPECT_EQ(answers(4), lines);
}

}  // namespace
}  // namespace whittle::sudoku
