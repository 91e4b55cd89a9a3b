#include "sudoku/puzzles.hpp"

#include <whittle/sudoku_sets.hpp>

#include <gtest/gtest.h>

#include <sstream>

namespace whittle::sudoku {
namespace {

Census census_of(const std::string& text, const CensusOptions& options = {}) {
    std::istringstream in(text);
    PuzzleReader reader(in);
    return take_census(reader, options);
}

const std::string proper_pair = test::teaching + "\n" + test::escargot + "\n";
const std::string improper_ones =
    test::clashing + "\n" + test::unsolvable_4x4 + "\n................\n123\n";

TEST(Census, CountsImproperPuzzlesApart) {
    const Census census =
        census_of(proper_pair + improper_ones, {.presolve = {.effort = Effort::Fast}});
    EXPECT_EQ(census.puzzles, 5);
    EXPECT_EQ(census.proper, 2);
    EXPECT_EQ(census.unsolvable, 2);
    EXPECT_EQ(census.several_solutions, 1);
    EXPECT_EQ(census.lp_emptied, 1);
    EXPECT_EQ(census.mip_emptied, 1);
    EXPECT_EQ(census.lp_fractional, 1);
    EXPECT_EQ(census.lp_single_point, 1);
    EXPECT_GT(census.lp_steps.at("forcing_row"), 0);
}

TEST(Census, ThreadsAndPiecesAddUpToTheWhole) {
    Census sum = census_of(proper_pair, {.threads = 1});
    sum += census_of(improper_ones + test::teaching, {.threads = 1});
    EXPECT_EQ(sum, census_of(proper_pair + improper_ones + test::teaching, {.threads = 3}));
}

TEST(Census, TheRelaxationOfAMinimal4x4PuzzleIsASinglePoint) {
    const std::vector<Grid> puzzles = minimal_4x4_puzzles();
    std::string sample;
    for (std::size_t k = 0; k < puzzles.size(); k += 223) sample += to_string(puzzles[k]) + "\n";
    EXPECT_EQ(census_of(sample).lp_single_point, 85'632 / 223);
}

}  // namespace
}  // namespace whittle::sudoku
