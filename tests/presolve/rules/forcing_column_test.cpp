#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(ForcingColumn, TakesItsRowsWithIt) {
    expect_rule(
        {.rule = "forcing_column",
         .before = "max y; st; r: x - y >= 1; s: 2 x - 3 y >= 0; bounds; y <= 5",
         .sentence =
             "forcing column x costs nothing and can always rise far enough to satisfy 2 rows",
         .after = "max y; st; bounds; y <= 5"});
}

}  // namespace whittle::test
