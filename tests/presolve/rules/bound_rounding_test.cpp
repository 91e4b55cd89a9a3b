#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(BoundRounding, RoundsInward) {
    expect_rule({.rule = "bound_rounding",
                 .before = "min x; st; bounds; 0.5 <= x <= 3.7; general; x",
                 .sentence = "bound rounding: 0.5 <= x <= 3.7 and it is integer, so 1 <= x <= 3",
                 .after = "min x; st; bounds; 1 <= x <= 3; general; x"});
}

}  // namespace whittle::test
