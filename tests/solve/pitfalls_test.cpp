// The kinds of model on which presolvers are known to go wrong. Each is solved at every effort, and
// with every rule alone.

#include "support/errors.hpp"
#include "support/text_models.hpp"

#include <whittle/whittle.hpp>

#include <gtest/gtest.h>

#include <cmath>

namespace whittle::test {
namespace {

std::vector<PresolveOptions> every_presolve() {
    std::vector<PresolveOptions> all;
    for (const Effort effort : {Effort::Off, Effort::Fast, Effort::Default, Effort::Thorough}) {
        all.push_back({.effort = effort});
    }
    for (const Rule rule : rules()) all.push_back({.rules = {{rule}}});
    return all;
}

void expect_status(const std::string& text, Status status) {
    const Model model = lp(text);
    for (const PresolveOptions& options : every_presolve()) {
        EXPECT_EQ(solve(model, {.presolve = options}).status, status) << text;
        if (status == Status::Infeasible) {  // solve() could hide a wrong presolve by falling back
            EXPECT_EQ(solve(presolve(model, options).model(), {.presolve = {.effort = Effort::Off}})
                          .status,
                      status)
                << text;
        }
    }
}

/// Goes the way of a caller with a solver of their own, where nothing mends postsolve's answer.
void expect_optimum(const std::string& text, double objective) {
    const Model model = lp(text);
    const double tolerance = 1e-7 * std::max(1.0, std::abs(objective));
    for (const PresolveOptions& options : every_presolve()) {
        SCOPED_TRACE(text +
                     (options.rules ? " with " + std::string(options.rules->front().name()) : ""));
        EXPECT_NEAR(solve(model, {.presolve = options}).objective, objective, tolerance);

        const Presolved presolved = presolve(model, options);
        Result reduced = solve(presolved.model(), {.presolve = {.effort = Effort::Off}});
        ASSERT_EQ(reduced.status, Status::Optimal);
        EXPECT_NEAR(reduced.objective, objective, tolerance);
        const Solution full = presolved.postsolve(reduced.solution);
        EXPECT_TRUE(check(model, full).passed);
        EXPECT_NEAR(model.objective(full.x), objective, tolerance);
        if (model.integer_count() > 0) continue;

        EXPECT_EQ(std::ssize(full.basis.columns), model.size().columns);
        EXPECT_EQ(solve(model, {.start = full}).iterations, 0);
        reduced.solution.basis = {};
        EXPECT_TRUE(check(model, presolved.postsolve(reduced.solution)).passed);
    }
}

}  // namespace

TEST(Pitfall, FractionalBoundsOnIntegers) {
    expect_status("min x; st; r: x + y <= 1; bounds; x >= 0.5; y >= 0.5; general; x y",
                  Status::Infeasible);
}

TEST(Pitfall, SubstitutionThatLosesIntegrality) {
    expect_optimum("max x; st; r: x - 2 y = 0; bounds; x <= 7; general; x y", 6);
    expect_optimum("max y; st; r: 2 x + 3 y = 7; general; x y", 1);
    expect_optimum("max y; st; r: x - 2 y = 0; bounds; y <= 3.7; general; x", 3.5);
}

TEST(Pitfall, IntegralityFromAnInequalityOrTighteningOnUnroundedBounds) {
    expect_optimum("max z; st; r: z - x <= 0.5; s: z + x <= 9; bounds; x <= 2; general; x", 2.5);
    expect_optimum("max x + 3 y; st; r: x + 5 y <= 8; bounds; x <= 4.5; y <= 1.5; general; x y", 6);
}

TEST(Pitfall, ColumnForcedToTheMiddleOfItsRange) {
    expect_optimum("min x; st; p: x + y = 10; q: x - y = 0; bounds; x <= 10; y <= 10", 5);
    expect_optimum("min x; st; p: x + y + z = 10; q: x - y - z = 0; bounds; x <= 10; general; x",
                   5);
}

TEST(Pitfall, ParallelIntegersWhoseSumCannotBeSplit) {
    expect_status("min x + 3 y; st; r: x + 3 y = 2; binary; x y", Status::Infeasible);
    expect_optimum("max x + 3 y; st; r: x + 3 y <= 2; binary; x y", 1);
}

TEST(Pitfall, ParallelRowsWithANegativeOrInexactRatio) {
    expect_optimum("max 98 x + 49 y; st; p: 49 x + 49 y = 1; q: x + y <= 0.02040816326530612", 2);
    expect_optimum("min 2 x + 3 y; st; p: x + y <= 5; q: - 3 x - 3 y <= -6", 4);
}

TEST(Pitfall, SingletonsOfMixedTypeInOneRow) {
    expect_optimum(
        "max 10 n + x + 0.5 y; st; r: 3 n + x + y <= 2; bounds; x <= 1; y <= 2; binary; n", 1.5);
    expect_optimum("max 2 x + 3 n; st; r: x + 2 n <= 2.5; bounds; x <= 1; binary; n", 4);
}

TEST(Pitfall, ColumnsImpliedFreeByEachOther) {
    expect_optimum(
        "max x + y; st; p: x - y + 0 z = 0; q: x + y - z - w = 0; bounds; x <= 1; y <= 1; z free",
        2);
    expect_optimum(
        "max x + y + z; st; p: x - y <= 0; q: y - x <= 0; r: x + y - z = 0; bounds; x <= 1; y <= 1",
        4);
}

TEST(Pitfall, Divisibility) {
    expect_optimum("min x + y; st; r: 4 x - 6 y = 2; general; x y", 3);
    expect_status("min x + y; st; r: 4 x - 6 y = 3; bounds; x <= 50; y <= 50; general; x y",
                  Status::Infeasible);
    EXPECT_EQ(solve(lp("min x + y; st; r: 4 x - 6 y = 3; general; x y")).status,
              Status::Infeasible);
}

TEST(Pitfall, ExtremeNumbers) {
    expect_optimum("max 1e12 x + y; st; r: x + y <= 1; bounds; x <= 1e-11", 11);
    expect_optimum("max y; st; r: 1e7 x + 1e-8 y <= 1e-8; bounds; y <= 5", 1);
    expect_optimum(
        "max x + 2 y; st; p: x - z <= 0.25; q: z + y <= 0.5; bounds; -1e9 <= z <= 1e9; x <= 1e9; y "
        "<= 1e9",
        1.5);
    expect_optimum("min 1000 n - x; st; r: x - 1e9 n <= 0; s: x + y = 100; t: x >= 1; binary; n",
                   900);
}

// Propagation finds s = 0 for either value of p, with different rounding errors.
TEST(Pitfall, RoundingErrorTakenForACoefficient) {
    expect_optimum(
        "max - x - b + p + s; st; r1: x + b + 3 s <= 1; r2: a - b >= 0; r3: - 3 p + 3 q + s = 0; "
        "r4: 4 x + a + b - 2 s = 1; r5: 4 x + a + b - 3 p + 3 q - s = 1; bounds; -2 <= x <= 1; s "
        ">= -2; binary; a b p q",
        1);
}

TEST(Pitfall, ErrorOfACancelledSideMagnifiedInAnotherRow) {
    expect_optimum(
        "max n; st; p: 0.001 x + 10000 y = 30000.007; q: y = 3; r: 5000 x + z <= 35000; s: n - z "
        "<= 1; general; n",
        1);
    expect_optimum("max y; st; r: x + 0.01 y = 1000000000.06; bounds; x >= 1e9; general; y", 6);
}

TEST(Pitfall, ColumnPutToRestOnAHugeBound) {
    expect_optimum(
        "max w + 0.1 x + 0.1 y; st; r: x + y + w <= 0.37; s: x + y - w >= 0.11; bounds; -1e15 <= y "
        "<= 1e15; x <= 1; w <= 5; general; w",
        0.037);
}

TEST(Pitfall, NumbersThatOverflowWhenDivided) {
    const Model tiny =
        lp("min x; st; p: - 5e-324 x - y + z >= -1; q: x + y + z = 3; bounds; x free; y >= 5; z <= "
           "1; general; x");
    EXPECT_NO_THROW(
        Model(presolve(tiny, {.rules = {{Rule::named("bound_propagation")}}}).model().data()));

    const Model huge = lp("min x + y; st; p: 1e-19 x = 1e15; q: x - y >= 5");
    EXPECT_NO_THROW(
        Model(presolve(huge, {.rules = {{Rule::named("singleton_row")}}}).model().data()));
}

TEST(Pitfall, ImprovingRayInAnInfeasibleModel) {
    const std::string rows = "max r; st; p: x + y + z >= 2; q: x - y >= 0; s: 3 x + y + 2 z <= ";
    for (const char* kind : {"", "; general; r x"}) {
        expect_status(rows + "3" + kind, Status::Infeasible);
        expect_status(rows + "4" + kind, Status::Unbounded);
    }
}

TEST(Pitfall, FreeColumnOfNoCost) {
    expect_optimum("max y; st; p: x + y <= -3; q: x - 2 y <= 5; bounds; x free; y <= 4", 4);
    expect_optimum("max y + 0 x; st; p: y <= 4; bounds; x free", 4);
}

TEST(Pitfall, OffsetSenseAndDualSigns) {
    const std::string text = "max 3 x + 2 y + z + 10; st; p: x + y <= 4; q: x <= 3; bounds; z = 1";
    expect_optimum(text, 22);
    const Solution solution = solve(lp(text)).solution;
    EXPECT_EQ(solution.row_duals, Eigen::Vector2d(2, 1));
    EXPECT_EQ(solution.reduced_costs, Eigen::Vector3d(0, 0, 1));
}

TEST(Pitfall, DualsAndBasisStraightFromAnEmptiedModel) {
    const Presolved presolved =
        presolve(lp("max 3 x + 2 y; st; p: x + y <= 4; q: 2 x <= 6; r: x - y <= 9"));
    ASSERT_EQ(presolved.status(), PresolveStatus::Empty);
    const Solution full = presolved.postsolve({});
    EXPECT_EQ(full.row_duals, Eigen::Vector3d(2, 0.5, 0));
    EXPECT_EQ(full.basis.rows,
              (std::vector{BasisStatus::AtUpper, BasisStatus::AtUpper, BasisStatus::Basic}));
    EXPECT_EQ(full.basis.columns, (std::vector{BasisStatus::Basic, BasisStatus::Basic}));
}

TEST(Pitfall, EqualityCliqueWithOneMemberLeft) {
    expect_optimum(
        "min 5 c; st; p: a + b + c = 1; q: a + d <= 1; r: b + d <= 1; s: d >= 1; binary; a b c d",
        5);
}

TEST(Pitfall, DegenerateShapes) {
    expect_optimum("min x - y + 2; st; bounds; y <= 3", -1);
    expect_optimum("min 7; st", 7);
    expect_optimum("min x; st; free_row: x + y >= -inf; zeros: 0 x + 0 y <= 0", 0);
    expect_status("min x; st; bounds; 2 <= x <= 1", Status::Infeasible);

    ModelData no_columns{.matrix = Eigen::SparseMatrix<double>(1, 0),
                         .row_lower = Eigen::VectorXd::Ones(1)};
    EXPECT_EQ(solve(Model(no_columns)).status, Status::Infeasible);
    no_columns.row_lower[0] = NAN;
    EXPECT_ERROR(Model(no_columns), "row R0: the lower bound is NaN");
}

}  // namespace whittle::test
