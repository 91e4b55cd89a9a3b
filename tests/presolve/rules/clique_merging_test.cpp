#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(CliqueMerging, JoinsThreePairs) {
    expect_rule(
        {.rule = "clique_merging",
         .before = "max a + b + c; st; p: a + b <= 1; q: b + c <= 1; r: a + c <= 1; binary; a b c",
         .sentence = "clique merging: row p: a + b <= 1 takes in 1 column in conflict with all of "
                     "its own, and makes 2 rows redundant",
         .after = "max a + b + c; st; p: a + b + c <= 1; binary; a b c"});
}

}  // namespace whittle::test
