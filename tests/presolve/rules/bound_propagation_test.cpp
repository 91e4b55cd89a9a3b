#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(BoundPropagation, RoundsWhatTheRowLeaves) {
    expect_rule(
        {.rule = "bound_propagation",
         .before = "max x + y; st; r: 3 x + 7 y <= 20; general; x y",
         .sentence =
             "bound propagation: row r: 3 x + 7 y <= 20 leaves room only for x <= 6, y <= 2",
         .after = "max x + y; st; r: 3 x + 7 y <= 20; bounds; x <= 6; y <= 2; general; x y"});
}

}  // namespace whittle::test
