// An outside program. It uses the solvers, the files and, through the puzzles, threads.

#include <whittle/sudoku_sets.hpp>
#include <whittle/whittle.hpp>

#include <iostream>

int main() {
    const whittle::Model model =
        whittle::parse_model("max 5 x + 11 y st 3 x + 7 y <= 200 bounds x <= 40 general x y end",
                             whittle::ModelFormat::Lp);
    std::cout << "objective " << whittle::solve(model).objective << '\n';
    whittle::sudoku::generate({.box = 2, .threads = 2}, [](const whittle::sudoku::Grid& puzzle) {
        std::cout << "side " << puzzle.side() << '\n';
    });
}
