#include "support/corpus.hpp"

#include <whittle/sudoku_sets.hpp>

#include <gtest/gtest.h>

namespace whittle::sudoku {
namespace {

std::filesystem::path set_path(const std::string& set) {
    return test::corpus_path() / "sudoku" / (set + ".txt");
}

/// Of every `stride`th puzzle of the set, how many end with another verdict than Solved.
int unsolved_in(const std::string& set, const Options& options, std::size_t stride = 1) {
    const std::vector<Grid> puzzles = read_puzzles(set_path(set));
    EXPECT_GE(puzzles.size(), 20);
    Solver solver(options);
    int unsolved = 0;
    for (std::size_t k = 0; k < puzzles.size(); k += stride) {
        unsolved += solver.solve(puzzles[k]).grid.solves(puzzles[k]) ? 0 : 1;
    }
    return unsolved;
}

TEST(PuzzleCorpus, SinglesEmptyExactlyThePublishedCounts) {
    SKIP_WITHOUT_CORPUS();
    Options options{.method = Method::Presolve};
    options.presolve.rules = {Rule::named("fixed_column"), Rule::named("singleton_row"),
                              Rule::named("forcing_row")};
    EXPECT_EQ(unsolved_in("easy", options), 0);
    EXPECT_EQ(unsolved_in("medium", options), 1000 - 725);
    EXPECT_EQ(unsolved_in("hard", options), 1000);
    EXPECT_EQ(unsolved_in("diabolical", options), 1000);
    options.presolve.rules->push_back(Rule::named("doubleton_equation"));
    EXPECT_LT(unsolved_in("medium", options), 1000 - 725);
}

TEST(PuzzleCorpus, PresolveEmptiesTheGradedSets) {
    SKIP_WITHOUT_CORPUS();
    for (const char* set : {"easy", "medium", "hard", "diabolical"}) {
        EXPECT_EQ(unsolved_in(set, {.method = Method::Presolve}, 5), 0) << set;
    }
}

TEST(PuzzleCorpus, TheOtherSetsAreSolved) {
    SKIP_WITHOUT_CORPUS();
    for (const char* set : {"17clue", "top1465", "hardest375", "16x16", "25x25"}) {
        EXPECT_EQ(unsolved_in(set, {}, 15), 0) << set;
    }
}

TEST(PuzzleCorpus, TheRelaxationIsASinglePointAsOftenAsPublished) {
    SKIP_WITHOUT_CORPUS();
    PuzzleReader reader(set_path("hard"));
    const Census census = take_census(reader);
    EXPECT_EQ(census.proper, 1000);
    EXPECT_EQ(census.lp_single_point, 526);
}

TEST(PuzzleCorpus, TheBestCompletionsAreTheKnownOnes) {
    SKIP_WITHOUT_CORPUS();
    std::ifstream table(test::corpus_path() / "sudoku" / "unsolvable.csv");
    std::string line;
    std::getline(table, line);  // the header
    int puzzles = 0;
    for (; std::getline(table, line); ++puzzles) {
        const Answer answer = solve(Grid::parse(line), {.best = true});
        EXPECT_EQ(answer.verdict, Verdict::Infeasible);
        EXPECT_EQ(answer.grid.filled(), std::stoi(line.substr(line.find(',') + 1))) << line;
    }
    EXPECT_EQ(puzzles, 16);
}

}  // namespace
}  // namespace whittle::sudoku
