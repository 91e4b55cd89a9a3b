#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(Sparsification, CancelsSharedTerms) {
    expect_rule(
        {.rule = "sparsification",
         .before = "max w + x; st; e: x + y + z = 4; r: 2 x + 2 y + 2 z + w <= 11",
         .sentence = "sparsification: adding -2 times e: x + y + z = 4 to row r makes it shorter",
         .after = "max w + x; st; e: x + y + z = 4; r: w <= 3"});
}

}  // namespace whittle::test
