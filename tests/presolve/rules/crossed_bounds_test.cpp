#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(CrossedBounds, FindsAColumn) {
    expect_rule({.rule = "crossed_bounds",
                 .before = "min x; st; bounds; 2 <= x <= 1",
                 .sentence = "crossed bounds 2 <= x <= 1 leave no value"});
}

}  // namespace whittle::test
