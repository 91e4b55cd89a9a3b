#include "explain/helpers.hpp"

#include <whittle/sudoku_sets.hpp>
#include <whittle/sudoku_trace.hpp>

#include <gtest/gtest.h>

#include <map>

namespace whittle::test {
namespace {

using sudoku::Candidate;
using sudoku::Grid;
using sudoku::Move;
using sudoku::PuzzleTrace;

constexpr const char* escargot_puzzle =
    "1....7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3..";

Grid solution_by_glpk(const Grid& puzzle) {
    return sudoku::grid_of(puzzle, Glpk(sudoku::make_model(puzzle)).solve().value().solution.x);
}

/// Checks each move against the solution, and counts the techniques.
void expect_true_moves(const PuzzleTrace& trace, const Grid& solution,
                       std::map<std::string, int>& techniques) {
    ASSERT_EQ(trace.moves().size(), trace.trace().steps().size());
    std::vector<int> times_settled(729);
    for (const Move& move : trace.moves()) {
        EXPECT_FALSE(move.text.empty());
        ++techniques[move.technique];
        for (const Candidate each : move.placed) {
            EXPECT_EQ(solution.at(each.cell), each.digit) << move.text;
            EXPECT_EQ(times_settled[column_of(solution, each).index()]++, 0);
        }
        for (const Candidate each : move.ruled_out) {
            EXPECT_NE(solution.at(each.cell), each.digit) << move.text;
            EXPECT_EQ(times_settled[column_of(solution, each).index()]++, 0);
        }
    }
    if (trace.trace().presolved().status() == PresolveStatus::Empty) {
        EXPECT_EQ(trace.grid(), solution);
    }
}

TEST(PuzzleTrace, SinglesFillTheTeachingPuzzle) {
    const Grid puzzle = Grid::parse(teaching_puzzle);
    const PuzzleTrace trace(puzzle, sudoku::Formulation::Tight,
                            only_rules({"fixed_column", "singleton_row", "forcing_row"}));
    std::map<std::string, int> techniques;
    expect_true_moves(trace, solution_by_glpk(puzzle), techniques);
    EXPECT_EQ(trace.moves()[0].text, "r1c1 is 5");
    EXPECT_EQ(techniques["given"], 30);
    EXPECT_GT(techniques["naked single"], 0);
    EXPECT_GT(techniques["hidden single"], 0);
    EXPECT_EQ(techniques["naked single"] + techniques["hidden single"], 81 - 30);
}

TEST(PuzzleTrace, CandidatesFollowSubstitutions) {
    std::map<std::string, int> techniques;
    int through_ties = 0;
    std::vector<Grid> puzzles;
    sudoku::generate({.count = 40, .threads = 1},
                     [&](const Grid& made) { puzzles.push_back(made); });
    for (const Grid& puzzle : puzzles) {
        const PuzzleTrace trace(puzzle);
        expect_true_moves(trace, solution_by_glpk(puzzle), techniques);
        for (const Step& step : trace.trace().steps()) {
            for (const Candidate placed : trace.moves()[step.number - 1].placed) {
                through_ties += std::count(step.columns.begin(), step.columns.end(),
                                           column_of(puzzle, placed)) == 0
                                    ? 1
                                    : 0;
            }
        }
    }
    EXPECT_GT(through_ties, 20);
    for (const char* name :
         {"bivalue cell", "conjugate pair", "locked candidates", "forcing chain"}) {
        EXPECT_GT(techniques[name], 0) << name;
    }
}

TEST(PuzzleTrace, EveryFormulationHasTrueMoves) {
    for (const char* text : {teaching_puzzle, escargot_puzzle}) {
        const Grid puzzle = Grid::parse(text);
        const Grid solution = solution_by_glpk(puzzle);
        for (const sudoku::Formulation formulation : sudoku::formulations()) {
            SCOPED_TRACE(to_string(formulation));
            std::map<std::string, int> techniques;
            expect_true_moves(PuzzleTrace(puzzle, formulation, {.keep_all_solutions = true}),
                              solution, techniques);
            EXPECT_GT(techniques["given"], 0);
        }
    }
}

TEST(PuzzleTrace, APuzzleWithNoSolutionEndsInAContradiction) {
    Grid puzzle = Grid::parse(teaching_puzzle);
    puzzle.set({0, 2}, 1);
    EXPECT_EQ(PuzzleTrace(puzzle).moves().back().technique, "contradiction");
}

TEST(PuzzleTrace, ChoicesFinishAPuzzleWithTwoSolutions) {
    const Grid puzzle = Grid::parse(".2.4.4.221434321");
    const PuzzleTrace trace(puzzle);
    EXPECT_TRUE(trace.grid().solves(puzzle));
    EXPECT_TRUE(std::any_of(trace.moves().begin(), trace.moves().end(),
                            [](const Move& move) { return move.technique == "choice"; }));
}

}  // namespace
}  // namespace whittle::test
