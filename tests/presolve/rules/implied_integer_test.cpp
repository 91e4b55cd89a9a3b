#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(ImpliedInteger, MarksAWholeCombination) {
    expect_rule(
        {.rule = "implied_integer",
         .before = "max z; st; r: z - 2 x - 3 y = 1; bounds; z <= 5.5; binary; x y",
         .sentence = "implied integer: row r: z - 2 x - 3 y = 1 makes z whole",
         .after = "max z; st; r: z - 2 x - 3 y = 1; bounds; z <= 5; general; z; binary; x y"});
}

TEST(ImpliedInteger, InfersNothingFromAnInequalityWithAFractionalSide) {
    expect_rule({.rule = "implied_integer", .before = "max z; st; r: z - x <= 0.5; binary; x"});
}

}  // namespace whittle::test
