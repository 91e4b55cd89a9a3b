#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(CoefficientTightening, ShrinksABigM) {
    expect_rule({.rule = "coefficient_tightening",
                 .before = "max x - 3 y; st; r: x - 100 y <= 0; bounds; x <= 8; binary; y",
                 .sentence = "coefficient tightening: row r: x - 100 y <= 0 can be exceeded by 8 "
                             "at most, so 1 larger integer coefficient can shrink to that size",
                 .after = "max x - 3 y; st; r: x - 8 y <= 0; bounds; x <= 8; binary; y"});
}

}  // namespace whittle::test
