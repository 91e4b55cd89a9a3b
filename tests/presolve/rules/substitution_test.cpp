#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(Substitution, RemovesAnImpliedFreeColumn) {
    expect_rule(
        {.rule = "substitution",
         .before =
             "max x + y; st; r: x - y - z = 0; s: x + 2 y + 3 z <= 12; bounds; y <= 3; z <= 2",
         .sentence = "substitution: row r: x - y - z = 0 gives x = y + z, which the rows keep "
                     "within its bounds",
         .after = "max 2 y + z; st; s: 3 y + 4 z <= 12; bounds; y <= 3; z <= 2"});
}

}  // namespace whittle::test
