#include "commands.hpp"
#include "console.hpp"
#include "report.hpp"

#include <whittle/error.hpp>
#include <whittle/sudoku_sets.hpp>

namespace whittle::cli {

Exit run(const SudokuGenerateCommand& command) {
    ProgressLine progress;
    std::int64_t made = 0;
    const auto print_puzzle = [&](const sudoku::Grid& puzzle) {
        write_output((command.draw ? drawn(puzzle) : to_string(puzzle)) + '\n');
        progress.update("{} made", ++made);
    };
    if (command.all) {
        if (command.box != 2) {
            throw Error("--all needs --box 2: larger grids have too many puzzles");
        }
        for (const sudoku::Grid& puzzle : sudoku::minimal_4x4_puzzles()) print_puzzle(puzzle);
        return Exit::Done;
    }
    sudoku::generate({.box = command.box,
                      .count = command.count,
                      .seed = command.seed,
                      .givens = command.givens,
                      .easy = command.easy,
                      .threads = command.threads,
                      .cancel = interrupt_flag()},
                     print_puzzle);
    if (made < command.count) complain("interrupted after " + counted(made, "puzzle"));
    return Exit::Done;
}

}  // namespace whittle::cli
