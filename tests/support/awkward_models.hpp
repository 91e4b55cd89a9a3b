#pragma once

#include <whittle/builder.hpp>

#include <string>

namespace whittle::test {

/// Minimizes the sum of k x_k over rows x_k >= k, where row k and column k share a name that
/// some format or some solver has trouble with.
inline Model model_with_awkward_names() {
    const std::vector<std::string> names{"a b",
                                         "a_b",
                                         "a-b",
                                         "x[1,2]",
                                         "x(1,2)",
                                         "1st",
                                         ".5",
                                         "e1",
                                         "inf",
                                         "free",
                                         "End",
                                         "st",
                                         "bounds",
                                         "RHS",
                                         "no\u00A0break",
                                         "obj",
                                         "$x",
                                         "*x",
                                         "#x",
                                         "-",
                                         "a:b",
                                         "a\\b",
                                         "a\nb",
                                         " pad ",
                                         "gr\u00FC\u00DF",
                                         "'MARKER'",
                                         "~~offset",
                                         "~~range0",
                                         std::string(300, 'n'),
                                         std::string(301, 'n')};
    ModelBuilder builder("two\nlines");
    Expression objective;
    double k = 0;
    for (const std::string& name : names) {
        const Column x = builder.add_column({.name = name});
        builder.add_row(name, x >= ++k);
        objective += k * x;
    }
    builder.minimize(objective);
    return builder.build();
}

}  // namespace whittle::test
