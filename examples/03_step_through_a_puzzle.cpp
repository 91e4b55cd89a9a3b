// Three small rules solve an easy Sudoku. Take some of their steps, look at the model, go on to the
// end, and ask why the middle cell is no 2.

#include <whittle/whittle.hpp>

#include <iostream>

namespace sudoku = whittle::sudoku;
using whittle::Rule;

void print_size(const whittle::Model& model) {
    std::cout << model.size().rows << " rows and " << model.size().columns << " columns are left\n";
}

int main() {
    const sudoku::Grid puzzle = sudoku::Grid::parse(
        "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79");
    const whittle::Model model = sudoku::make_model(puzzle);
    const whittle::PresolveOptions singles{
        .rules = {{Rule::named("fixed_column"), Rule::named("forcing_row"),
                   Rule::named("singleton_row")}}};
    print_size(model);

    // Stop at the first step of each rule.
    whittle::Presolver presolver(model, singles);
    for (const Rule rule : *singles.rules) {
        for (const whittle::Step& step : presolver.steps()) {
            if (step.rule != rule) continue;
            std::cout << step.number << ". " << step << '\n';
            break;
        }
    }
    print_size(presolver.current().model());

    while (presolver.next()) {
    }
    const whittle::Presolved presolved = presolver.current();
    print_size(presolved.model());
    std::cout << sudoku::grid_of(puzzle, presolved.postsolve({}).x) << '\n';

    const whittle::Column centre = sudoku::column_of(puzzle, {.cell = {4, 4}, .digit = 2});
    std::cout << describe(model, why(whittle::Trace(model, singles), centre));
}
