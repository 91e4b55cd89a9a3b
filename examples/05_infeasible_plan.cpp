// A workshop has promised more than it can make. Which of its rules are to blame?

#include <whittle/whittle.hpp>

#include <iostream>

int main() {
    whittle::ModelBuilder builder;
    const auto chairs = builder.add_column({.name = "chairs"});
    const auto tables = builder.add_column({.name = "tables"});
    const auto shelves = builder.add_column({.name = "shelves", .upper = 30});
    const auto overtime = builder.add_column({.name = "overtime", .upper = 10});
    builder.add_row("wood", 3 * chairs + 7 * tables + 2 * shelves <= 400);
    builder.add_row("hours", 2 * chairs + 5 * tables + shelves - overtime <= 140);
    builder.add_row("varnish", chairs + 2 * tables + shelves <= 120);
    builder.add_row("sets", chairs - 4 * tables == 0);
    builder.add_row("order", tables >= 12);
    builder.maximize(5 * chairs + 11 * tables + 3 * shelves - 2 * overtime);
    const whittle::Model model = builder.build();

    std::cout << describe(model, whittle::why_infeasible(model));
}
