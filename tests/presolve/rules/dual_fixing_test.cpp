#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(DualFixing, FixesAColumnThatNothingHoldsUp) {
    expect_rule({.rule = "dual_fixing",
                 .before = "min x - y; st; r: x + y <= 4; bounds; x >= 1",
                 .sentence = "dual fixing: lowering x harms no row and not the objective, so x = 1",
                 .after = "min - y + 1; st; r: y <= 3"});
}

}  // namespace whittle::test
