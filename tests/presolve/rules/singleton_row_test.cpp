#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(SingletonRow, BecomesABound) {
    expect_rule({.rule = "singleton_row",
                 .before = "max x; st; r: 2 x <= 7",
                 .sentence = "singleton row r: 2 x <= 7 narrows the bounds to 0 <= x <= 3.5",
                 .after = "max x; st; bounds; x <= 3.5"});
}

TEST(SingletonRow, RoundsForAnInteger) {
    expect_rule({.rule = "singleton_row",
                 .before = "min x; st; r: 2e6 x >= 1; general; x",
                 .sentence = "singleton row r: 2000000 x >= 1 narrows the bounds to x >= 1",
                 .after = "min x; st; bounds; x >= 1; general; x"});
}

TEST(SingletonRow, FindsNoWholeValue) {
    expect_rule({.rule = "singleton_row",
                 .before = "min x; st; r: 2 x = 1; general; x",
                 .sentence = "singleton row r: 2 x = 1 cannot hold for integer x >= 0"});
}

}  // namespace whittle::test
