#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(Probing, RefutesAValue) {
    expect_rule({.rule = "probing",
                 .before = "max a; st; p: b - a >= 0; q: c - a >= 0; r: b + c <= 1; binary; a b c",
                 .sentence = "probing a = 1 leads to b = 1, c = 1, which breaks row r, so a = 0",
                 .after = "max a; st; p: b - a >= 0; q: c - a >= 0; r: b + c <= 1; bounds; a = 0; "
                          "general; a; binary; b c"});
}

TEST(Probing, FindsAnEquivalence) {
    expect_rule({.rule = "probing",
                 .before = "max a + 2 b; st; p: a + b <= 1; q: a + b >= 1; binary; a b",
                 .sentence = "probing a at 0 and at 1 shows that b = 1 - a",
                 .after = "max - a + 2; st; p: 0 a <= 0; q: 0 a >= 0; binary; a"});
}

}  // namespace whittle::test
