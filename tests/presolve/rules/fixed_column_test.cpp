#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(FixedColumn, MovesItIntoSidesAndOffset) {
    expect_rule({.rule = "fixed_column",
                 .before = "min 3 x + y; st; r: 2 x + y >= 7; bounds; x = 2",
                 .sentence = "fixed column x = 2 is taken out of 1 row",
                 .after = "min y + 6; st; r: y >= 3"});
}

TEST(FixedColumn, LeavesANearlyFixedColumnWithAHugeCost) {
    expect_rule({.rule = "fixed_column", .before = "min - 1e12 x; st; bounds; 0 <= x <= 1e-11"});
}

}  // namespace whittle::test
