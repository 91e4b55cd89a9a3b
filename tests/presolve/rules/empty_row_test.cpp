#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(EmptyRow, DropsOneThatHolds) {
    expect_rule({.rule = "empty_row",
                 .before = "min x; st; r: 0 x <= 5",
                 .sentence = "empty row r: 0 <= 5 always holds",
                 .after = "min x; st"});
}

TEST(EmptyRow, FindsOneThatCannot) {
    expect_rule({.rule = "empty_row",
                 .before = "min x; st; r: 0 x >= 1",
                 .sentence = "empty row r: 0 >= 1 cannot hold"});
}

}  // namespace whittle::test
