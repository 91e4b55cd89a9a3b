#pragma once

#include <whittle/sudoku_trace.hpp>

#include <vector>

namespace whittle::sudoku::detail {

/// Fills in the technique and the text of a move whose candidates are listed. `before` is the grid
/// as the step found it, and `open` marks the columns that were not settled then.
void name_move(Move& move, const Step& step, const Grid& puzzle, const Grid& before,
               const std::vector<bool>& open);

}  // namespace whittle::sudoku::detail
