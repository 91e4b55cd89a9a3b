#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(Stuffing, FillsTheBestAndEmptiesTheWorst) {
    expect_rule(
        {.rule = "stuffing",
         .before = "max 3 a + 2 b + c; st; r: a + b + c <= 3; bounds; a <= 2; b <= 2; c <= 2",
         .sentence = "stuffing: of the columns that are only in r: a + b + c <= 3, the best fill "
                     "it first, which settles 2 columns",
         .after = "max 2 b + 6; st; r: b <= 1; bounds; b <= 2"});
}

}  // namespace whittle::test
