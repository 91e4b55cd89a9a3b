#include "sudoku/backtracking.hpp"
#include "support/errors.hpp"

#include <whittle/sudoku_sets.hpp>

#include <gtest/gtest.h>

#include <set>

namespace whittle::sudoku {
namespace {

std::vector<Grid> generated(const GenerateOptions& options) {
    std::vector<Grid> puzzles;
    generate(options, [&](const Grid& puzzle) { puzzles.push_back(puzzle); });
    EXPECT_EQ(std::ssize(puzzles), options.count);
    return puzzles;
}

bool is_proper(const Grid& puzzle) {
    return !puzzle.clash() && test::Backtracking(puzzle.box(), puzzle.digits()).solutions() == 1;
}

bool is_minimal(const Grid& puzzle) {
    for (int k = 0; k < std::ssize(puzzle.digits()); ++k) {
        Grid smaller = puzzle;
        smaller.set({k / puzzle.side(), k % puzzle.side()}, 0);
        if (smaller != puzzle && is_proper(smaller)) return false;
    }
    return is_proper(puzzle);
}

std::size_t distinct(const std::vector<Grid>& grids) {
    std::set<std::string> seen;
    for (const Grid& grid : grids) seen.insert(to_string(grid));
    return seen.size();
}

TEST(Generator, MakesMinimalPuzzles) {
    for (const Grid& puzzle : generated({.box = 2, .count = 50})) EXPECT_TRUE(is_minimal(puzzle));
    for (const Grid& puzzle : generated({.box = 3, .count = 4})) EXPECT_TRUE(is_minimal(puzzle));
}

TEST(Generator, StopsAtTheGivensAskedFor) {
    for (const auto& [box, givens] : {std::pair{2, 4}, {3, 24}, {3, 40}, {3, 81}, {4, 150}}) {
        for (const Grid& puzzle : generated({.box = box, .count = 2, .givens = givens})) {
            EXPECT_EQ(puzzle.filled(), givens);
            EXPECT_TRUE(is_proper(puzzle));
        }
    }
}

TEST(Generator, SinglesSolveEasyPuzzles) {
    const std::vector<Rule> singles{Rule::named("fixed_column"), Rule::named("singleton_row"),
                                    Rule::named("forcing_row")};
    Solver solver({.method = Method::Presolve, .presolve = {.rules = singles}});
    const std::vector<Grid> puzzles = generated({.count = 200, .easy = true});
    EXPECT_EQ(distinct(puzzles), 200);
    for (const Grid& puzzle : puzzles) {
        EXPECT_LT(puzzle.filled(), 45);
        EXPECT_TRUE(is_proper(puzzle));
        EXPECT_EQ(solver.solve(puzzle).verdict, Verdict::Solved);
    }
}

TEST(Generator, ReachesEverySolvedGridOfBoxSizeTwo) {
    EXPECT_EQ(distinct(generated({.box = 2, .count = 6000, .givens = 16})), 288);
}

TEST(Generator, TheSeedAloneDecides) {
    const std::vector<Grid> puzzles = generated({.count = 5, .seed = 7, .threads = 1});
    EXPECT_EQ(generated({.count = 5, .seed = 7, .threads = 3}), puzzles);
    EXPECT_EQ(generated({.seed = 7}).front(), puzzles.front());
    EXPECT_NE(generated({.seed = 8}).front(), puzzles.front());
}

TEST(Generator, RefusesWhatCannotBeMade) {
    EXPECT_ERROR(generated({.box = 7}), "box size");
    EXPECT_ERROR(generated({.count = -1}), "negative");
    EXPECT_ERROR(generated({.givens = 16}), "17 to 81 givens");
    EXPECT_ERROR(generated({.givens = 82}), "17 to 81 givens");
    EXPECT_ERROR(generated({.box = 4, .givens = 20, .easy = true}), "no puzzle with 20 givens");
}

TEST(Generator, EnumeratesTheMinimalPuzzlesOfBoxSizeTwo) {
    const std::vector<Grid> puzzles = minimal_4x4_puzzles();
    EXPECT_EQ(puzzles.size(), 85'632);
    EXPECT_EQ(distinct(puzzles), 85'632);
    for (std::size_t k = 0; k < puzzles.size(); k += 97) EXPECT_TRUE(is_minimal(puzzles[k]));
}

}  // namespace
}  // namespace whittle::sudoku
