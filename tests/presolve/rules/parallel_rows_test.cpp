#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(ParallelRows, KeepsTheTighterSides) {
    expect_rule({.rule = "parallel_rows",
                 .before = "max x + 2 y; st; r: x + y >= 1; s: - 2 x - 2 y >= -8",
                 .sentence = "parallel rows: r: x + y >= 1 is -0.5 times s: -2 x - 2 y >= -8, "
                             "which takes the tighter sides",
                 .after = "max x + 2 y; st; s: -8 <= - 2 x - 2 y <= -2"});
}

TEST(ParallelRows, FindsSidesThatDoNotMeet) {
    expect_rule({.rule = "parallel_rows",
                 .before = "min x; st; r: x + y >= 3; s: 2 x + 2 y <= 4",
                 .sentence = "parallel rows: r: x + y >= 3 is 0.5 times s: 2 x + 2 y <= 4, and "
                             "their sides do not meet"});
}

}  // namespace whittle::test
