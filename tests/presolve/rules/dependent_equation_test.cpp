#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(DependentEquation, DropsASum) {
    expect_rule({.rule = "dependent_equation",
                 .before = "min x + z; st; p: x + y = 2; q: y + z = 3; r: x + 2 y + z = 5",
                 .sentence = "dependent equation r: x + z + 2 y = 5 follows from 2 other equations",
                 .after = "min x + z; st; p: x + y = 2; q: y + z = 3"});
}

TEST(DependentEquation, FindsAContradiction) {
    expect_rule(
        {.rule = "dependent_equation",
         .before = "min x; st; p: x + y = 2; q: y + z = 3; r: x + 2 y + z = 6",
         .sentence = "dependent equation r: x + 2 y + z = 6 contradicts 2 other equations"});
}

}  // namespace whittle::test
