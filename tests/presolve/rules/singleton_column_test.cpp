#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(SingletonColumn, TurnsASlackIntoSides) {
    expect_rule({.rule = "singleton_column",
                 .before = "min x + 2 s; st; r: x + s = 5; t: x >= 1; bounds; s <= 3",
                 .sentence = "singleton column s is given by r: x + s = 5, so s = 5 - x; its "
                             "bounds become the row's sides",
                 .after = "min - x + 10; st; r: 2 <= x <= 5; t: x >= 1"});
}

TEST(SingletonColumn, RemovesAnImpliedFreeOneWithItsRow) {
    expect_rule({.rule = "singleton_column",
                 .before = "min s - 3 x; st; r: s - 2 x >= 1; t: x <= 4; u: x >= 1",
                 .sentence = "singleton column s is pushed by its cost against r: s - 2 x >= 1, so "
                             "s = 1 + 2 x, which keeps it within its bounds",
                 .after = "min - x + 1; st; t: x <= 4; u: x >= 1"});
}

}  // namespace whittle::test
