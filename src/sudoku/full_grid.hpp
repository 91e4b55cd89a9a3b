#pragma once

#include "sudoku/random.hpp"

#include <whittle/sudoku.hpp>

namespace whittle::sudoku::detail {

/// A solved grid. It takes no search, so it is as quick for box size 6 as for 3.
[[nodiscard]] Grid random_full_grid(int box, Random& random);

}  // namespace whittle::sudoku::detail
