// Build a small model, and then use it in the three ways: solve it, presolve it for a solver of
// your own, and watch presolve at work.

#include <whittle/whittle.hpp>

#include <iostream>

// Any solver can stand here. 06_own_solver.cpp uses GLPK.
whittle::Solution my_solver(const whittle::Model& model) { return whittle::solve(model).solution; }

int main() {
    whittle::ModelBuilder builder;
    const auto x = builder.add_column({.name = "chairs", .upper = 40, .integer = true});
    const auto y = builder.add_column({.name = "tables", .integer = true});
    builder.add_row("wood", 3 * x + 7 * y <= 200);
    builder.maximize(5 * x + 11 * y);
    const whittle::Model model = builder.build();  // or from Eigen data, or read_model(path)

    const whittle::Result result = whittle::solve(model);  // all in one
    if (result.status == whittle::Status::Optimal) std::cout << result.objective << '\n';

    const whittle::Presolved small = whittle::presolve(model);  // with a solver of your own
    const whittle::Solution full = small.postsolve(my_solver(small.model()));
    std::cout << full.value(x) << " chairs and " << full.value(y) << " tables\n";

    whittle::Presolver presolver(model);  // one reduction at a time
    for (const whittle::Step& step : presolver.steps()) std::cout << step << '\n';
}
