#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(ImpliedRedundancy, UsesBoundsFromOtherRows) {
    expect_rule({.rule = "implied_redundancy",
                 .before = "max x + y + z; st; p: x + z <= 2; q: y + z <= 3; r: x + y <= 5",
                 .sentence = "implied redundancy: other rows bound the columns of r: x + y <= 5 so "
                             "that it cannot pass its upper side",
                 .after = "max x + y + z; st; p: x + z <= 2; q: y + z <= 3"});
}

}  // namespace whittle::test
