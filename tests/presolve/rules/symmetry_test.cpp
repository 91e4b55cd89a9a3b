#include "presolve/rules/before_and_after.hpp"

namespace whittle::test {

TEST(Symmetry, PutsAnItemInTheFirstBin) {
    expect_rule(
        {.rule = "symmetry",
         .before = "min y1 + y2; st; a: a1 + a2 = 1; b: b1 + b2 = 1; k1: 3 a1 + 2 b1 - 4 y1 <= 0; "
                   "k2: 3 a2 + 2 b2 - 4 y2 <= 0; binary; y1 y2 a1 a2 b1 b2",
         .sentence = "symmetry: a2 can trade places with a1, so that one may be the first to be 1 "
                     "in row a: a1 + a2 = 1, and the others 0",
         .after =
             "min y1 + y2; st; a: a1 + a2 = 1; b: b1 + b2 = 1; k1: 3 a1 + 2 b1 - 4 y1 <= 0; k2: 3 "
             "a2 + 2 b2 - 4 y2 <= 0; bounds; a2 = 0; general; a2; binary; y1 y2 a1 b1 b2"});
}

TEST(Symmetry, GivesEveryWayToServeACustomerToOneVehicle) {
    const std::string rows =
        "min - 2 a1 - 2 a2 - b1 - b2 + y1 + y2; st; c: a1 + a2 + b1 + b2 <= 1; k1: 3 a1 + 2 b1 - 4 "
        "y1 <= 0; "
        "k2: 3 a2 + 2 b2 - 4 y2 <= 0; ";
    const Presolved presolved =
        presolve(lp(rows + "binary; a1 a2 b2 b1 y1 y2"), {.rules = {{Rule::named("symmetry")}}});
    const Model& model = presolved.model();
    const auto upper = [&](const char* name) {
        return model.upper()[model.find_column(name)->index()];
    };
    EXPECT_EQ((std::vector{upper("a1"), upper("b1"), upper("a2"), upper("b2")}),
              (std::vector<double>{1, 1, 0, 0}));
}

TEST(Symmetry, LeavesBinsThatDifferInCost) {
    expect_rule({.rule = "symmetry",
                 .before = "min y1 + 2 y2; st; a: a1 + a2 = 1; b: b1 + b2 = 1; k1: 3 a1 + 2 b1 - 4 "
                           "y1 <= 0; k2: 3 a2 + 2 b2 - 4 y2 <= 0; binary; y1 y2 a1 a2 b1 b2"});
}

TEST(Symmetry, LeavesBinsThatDifferInTheLastDigit) {
    expect_rule(
        {.rule = "symmetry",
         .before = "min y1 + y2; st; a: a1 + a2 = 1; b: b1 + b2 = 1; k1: 3 a1 + 2 b1 - 4 y1 <= 0; "
                   "k2: 3 a2 + 2 b2 - 4.000000000000001 y2 <= 0; binary; y1 y2 a1 a2 b1 b2"});
}

}  // namespace whittle::test
