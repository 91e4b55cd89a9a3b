#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(EmptyColumn, TakesTheBetterBound) {
    expect_rule({.rule = "empty_column",
                 .before = "max 2 x - y; st; r: y >= 1; bounds; x <= 4",
                 .sentence = "empty column x is in no row, so it may as well be 4",
                 .after = "max - y + 8; st; r: y >= 1"});
}

}  // namespace whittle::test
