#include "sudoku/puzzles.hpp"
#include "support/errors.hpp"

#include <whittle/sudoku.hpp>

#include <gtest/gtest.h>

#include <sstream>

namespace whittle::sudoku {
namespace {

TEST(Grid, HoldsDigitsByCell) {
    Grid grid = Grid::parse(test::teaching);
    EXPECT_EQ(grid.side(), 9);
    EXPECT_EQ(grid.filled(), 30);
    EXPECT_EQ(grid.at({0, 1}), 3);
    EXPECT_EQ(grid.at({1, 0}), 6);
    EXPECT_EQ(to_string(grid), test::teaching);
    grid.set({0, 1}, 0);
    EXPECT_EQ(grid.filled(), 29);
}

TEST(Grid, RefusesWhatIsOutOfRange) {
    Grid grid(2);
    EXPECT_ERROR(Grid(1), "must be 2 to 6");
    EXPECT_ERROR(Grid(7), "must be 2 to 6");
    EXPECT_ERROR(grid.at({4, 0}), "no cell (5,1)");
    EXPECT_ERROR(grid.at({0, -1}), "no cell (1,0)");
    EXPECT_ERROR(grid.set({0, 0}, 5), "no digit 5");
}

TEST(Grid, TwoCellsClashExactlyWhenTheyShareAUnit) {
    for (int a = 0; a < 81; ++a) {
        for (int b = a + 1; b < 81; ++b) {
            Grid grid;
            grid.set({a / 9, a % 9}, 7);
            grid.set({b / 9, b % 9}, 7);
            const bool shares_box = a / 27 == b / 27 && a % 9 / 3 == b % 9 / 3;
            const std::optional<Clash> clash = grid.clash();
            ASSERT_EQ(clash.has_value(), a / 9 == b / 9 || a % 9 == b % 9 || shares_box);
            if (!clash) continue;
            EXPECT_EQ(clash->first, (Cell{a / 9, a % 9}));
            EXPECT_EQ(clash->second, (Cell{b / 9, b % 9}));
        }
    }
    EXPECT_EQ(to_string(Grid::parse(test::clashing).clash().value()),
              "cells (1,1) and (1,7) both hold 5");
}

TEST(Grid, ASolutionIsFullKeepsTheRulesAndHasTheGivens) {
    const Grid puzzle = Grid::parse(test::teaching);
    Grid grid = Grid::parse(test::teaching_solution);
    EXPECT_TRUE(grid.solves(puzzle));
    EXPECT_FALSE(puzzle.solves(puzzle));
    EXPECT_FALSE(Grid::parse(test::escargot_solution).solves(puzzle));
    EXPECT_FALSE(grid.solves(Grid(2)));
    grid.set({0, 2}, 2);
    EXPECT_FALSE(grid.solves(puzzle));
}

TEST(Grid, IsDrawnWithItsBoxes) {
    std::ostringstream out;
    out << Grid::parse("1..2.3.........4");
    EXPECT_EQ(out.str(),
              "+-----+-----+\n"
              "| 1 . | . 2 |\n"
              "| . 3 | . . |\n"
              "+-----+-----+\n"
              "| . . | . . |\n"
              "| . . | . 4 |\n"
              "+-----+-----+\n");
}

}  // namespace
}  // namespace whittle::sudoku
