// An equation with two columns removes one of them, and postsolve brings it back.

#include <whittle/whittle.hpp>

#include <iostream>

int main() {
    whittle::ModelBuilder builder;
    const auto x = builder.add_column({.name = "x", .upper = 1});
    const auto y = builder.add_column({.name = "y", .upper = 1});
    const auto z = builder.add_column({.name = "z"});
    builder.add_row("either", x + y == 1);
    builder.add_row("room", 3 * x + y + z <= 4);
    builder.maximize(4 * x + z);
    const whittle::Model model = builder.build();

    whittle::Presolver presolver(model, {.rules = {{whittle::Rule::named("doubleton_equation")}}});
    for (const whittle::Step& step : presolver.steps()) std::cout << step << '\n';

    const whittle::Presolved small = presolver.current();
    std::cout << '\n' << format_model(small.model(), whittle::ModelFormat::Lp) << '\n';

    const whittle::Solution reduced = whittle::solve(small.model()).solution;
    std::cout << "x = " << reduced.value(*small.to_reduced(x)) << '\n'
              << "z = " << reduced.value(*small.to_reduced(z)) << '\n';
    for (const whittle::PostsolveStep& step : small.postsolve_steps(reduced)) {
        std::cout << step << '\n';
    }
    std::cout << "duals of either and room: " << small.postsolve(reduced).row_duals.transpose()
              << '\n';
}
