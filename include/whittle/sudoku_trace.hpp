#pragma once

// Presolve of a puzzle, told the way a player would tell it.

#include <whittle/explain.hpp>
#include <whittle/sudoku.hpp>

#include <filesystem>
#include <string>
#include <vector>

namespace whittle::sudoku {

/// What a step of presolve does to the grid.
struct Move {
    /// Such as "naked single" or "forcing chain". docs/explaining.md lists them.
    std::string technique{};

    /// Such as "r5c5 can only be 5".
    std::string text{};

    /// The candidates that it settles, those that earlier steps tied to them included.
    std::vector<Candidate> placed{};
    std::vector<Candidate> ruled_out{};
};

class PuzzleTrace {
public:
    explicit PuzzleTrace(const Grid& puzzle, Formulation formulation = Formulation::Tight,
                         const PresolveOptions& options = {});

    [[nodiscard]] const Grid& puzzle() const { return puzzle_; }

    /// Of make_model(puzzle, formulation).
    [[nodiscard]] const Trace& trace() const { return trace_; }

    /// One for each of the trace's steps.
    [[nodiscard]] const std::vector<Move>& moves() const { return moves_; }

    /// The givens, and the digits that the moves place.
    [[nodiscard]] Grid grid() const;

private:
    Grid puzzle_;
    Trace trace_;
    std::vector<Move> moves_;
};

/// The page of whittle::format_page(), with the grid and its candidates beside the matrix.
[[nodiscard]] std::string format_page(const PuzzleTrace& trace);
void write_page(const std::filesystem::path& path, const PuzzleTrace& trace);

}  // namespace whittle::sudoku
