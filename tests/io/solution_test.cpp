// data/ has what Cbc 2.10, Clp 1.17, GLPK 5.0 and HiGHS 1.15 wrote for data/plan.lp, as we write
// it.

#include "io/helpers.hpp"

namespace whittle::test {
namespace {

std::filesystem::path data_file(const std::string& name) {
    return std::filesystem::path(WHITTLE_TESTS_DIR) / "io/data" / name;
}

Model plan() { return read_model(data_file("plan.lp")); }

Solution plan_solution(const std::string& name) { return read_solution(data_file(name), plan()); }

void expect_plan_optimum(const Solution& solution, bool with_duals, bool with_basis) {
    using Statuses = std::vector<BasisStatus>;
    constexpr auto basic = BasisStatus::Basic;
    constexpr auto lower = BasisStatus::AtLower;
    constexpr auto upper = BasisStatus::AtUpper;
    EXPECT_EQ(numbers(solution.x), Numbers({2.75, 1.25, 0, 0}));
    EXPECT_EQ(numbers(solution.row_duals), with_duals ? Numbers({2.5, 0.5, 0}) : Numbers());
    EXPECT_EQ(numbers(solution.reduced_costs),
              with_duals ? Numbers({0, 0, -3.5, -1.5}) : Numbers());
    EXPECT_EQ(solution.basis.columns,
              with_basis ? Statuses({basic, basic, lower, lower}) : Statuses());
    EXPECT_EQ(solution.basis.rows, with_basis ? Statuses({upper, upper, basic}) : Statuses());
}

// This file must open for good. Never write it anew.
TEST(SolutionFile, Version1Opens) {
    expect_plan_optimum(plan_solution("version1.sol"), true, true);
}

TEST(SolutionFile, KeepsWhatItWasGiven) {
    const Scratch scratch;
    Solution solution = plan_solution("version1.sol");
    write_solution(scratch / "a.sol", plan(), solution);
    expect_plan_optimum(read_solution(scratch / "a.sol", plan()), true, true);
    solution = {.x = solution.x / 3};
    const Solution back = parse_solution(format_solution(plan(), solution), plan());
    EXPECT_EQ(numbers(back.x), numbers(solution.x));
    EXPECT_EQ(back.row_duals.size(), 0);
}

TEST(SolutionFile, Faults) {
    EXPECT_ERROR(parse_solution("# whittle solution, version 2\n", plan()), "version '2'");
    EXPECT_ERROR(parse_solution("# whittle solution, version 1\nx 1\n", plan()), "cut short");
    EXPECT_ERROR(format_solution(plan(), {}), "the model has 4 columns");
    EXPECT_ERROR(format_solution(plan(), {.x = plan().upper()}), "not finite at 'y'");
}

TEST(SolutionFile, OfOtherSolvers) {
    for (const char* name :
         {"glpk.sol", "glpk_report.sol", "highs.sol", "highs_table.sol", "highs_as_glpk.sol"}) {
        SCOPED_TRACE(name);
        expect_plan_optimum(plan_solution(name), true, true);
    }
    expect_plan_optimum(plan_solution("cbc.sol"), true, false);
    expect_plan_optimum(plan_solution("clp.sol"), false, false);
    expect_plan_optimum(plan_solution("highs_sparse.sol"), false, false);
    EXPECT_NEAR(plan_solution("glpk_interior.sol").row_duals[0], 2.5, 1e-6);
    EXPECT_EQ(numbers(plan_solution("glpk_mip.sol").x), Numbers({2, 2, 0, 0}));
}

TEST(SolutionFile, AMipKeepsNoDualsOfItsLastLp) {
    ModelData data = plan().data();
    data.integer[2] = true;
    expect_plan_optimum(read_solution(data_file("cbc.sol"), Model(data)), false, false);
}

TEST(SolutionFile, CbcRowsAndColumnsMayShareNames) {
    const Solution solution =
        parse_solution("Optimal - objective value 3\n 0 a 3 1\n 1 b 2 0\n 0 a 1 0\n** 1 b 2 0\n",
                       lp("min a + b st a: a + b >= 3 b: b >= 1 end"));
    EXPECT_EQ(numbers(solution.x), Numbers({1, 2}));
    EXPECT_EQ(numbers(solution.row_duals), Numbers({1, 0}));
}

TEST(SolutionFile, TheDigitsThatCbcLeavesOutAreRestored) {
    const Model model = lp("min x + y st a: 3x >= 1000000 b: 7y - 7x >= 1 end");
    const Solution solution = parse_solution(
        "Optimal - objective value 666666.81\n 0 a 1000000 0.66666667\n 1 b 1 0.14285714\n"
        " 0 x 333333.33 0\n 1 y 333333.48 0\n",
        model);
    EXPECT_NEAR(solution.x[0], 1e6 / 3, 1e-9);
    EXPECT_NEAR(solution.x[1], 1e6 / 3 + 1.0 / 7, 1e-9);
    EXPECT_NEAR(solution.row_duals[0], 2.0 / 3, 1e-14);
    EXPECT_NEAR(solution.row_duals[1], 1.0 / 7, 1e-14);

    const char* const wrong = "Optimal - objective value 0\n 0 x 333333.32 0\n 1 y 400000 0\n";
    EXPECT_EQ(numbers(parse_solution(wrong, model).x), Numbers({333333.32, 400000}));
}

TEST(SolutionFile, AVerdictWithoutASolutionIsRefused) {
    const auto read = [](const char* text) { return parse_solution(text, plan()); };
    EXPECT_ERROR(read("Infeasible - objective value 12\n 0 x 1 0\n"), "it says 'Infeasible'");
    EXPECT_ERROR(read("Unbounded - objective value 0\n"), "it says 'Unbounded'");
    EXPECT_ERROR(
        read("Stopped on time (no integer solution - continuous used) - objective value 1\n"),
        "no integer solution");
    EXPECT_ERROR(read("Model status\nInfeasible\n"), "it says 'Infeasible'");
    EXPECT_ERROR(read("Model status\nTime limit reached\n\n# Primal solution values\nNone\n"),
                 "Time limit");
    EXPECT_ERROR(read("s bas 3 4 n f 0\n"), "it says 'infeasible'");
    EXPECT_ERROR(read("s bas 3 4 f n 0\n"), "it says 'unbounded'");
    EXPECT_ERROR(read("s mip 3 4 u 0\n"), "it says 'undefined'");
    EXPECT_ERROR(read("s mip 3 9 o 0\n"), "3 rows and 9 columns, but the model has 3 and 4");
    EXPECT_ERROR(read("s mip 3 4 o 0\ni 1 0\n"), "the file ends before");

    Warnings warnings;
    const char* const stopped = "Stopped on time - objective value 3\n 0 x 1 0\n";
    EXPECT_EQ(parse_solution(stopped, plan(), warnings.reading()).x[0], 1);
    EXPECT_TRUE(has(warnings.text, "did not finish"));
}

TEST(SolutionFile, NameValueLines) {
    for (const char* text :
         {"x 2.75\ny 1.25\n", "# best\n\ny\t1.25 # so far\n  x   2.75", "x = 2.75\ny=1.25\n",
          "name,solution\nx,2.75\n\"y\",\"1.25\"\n,\n", "=obj= 20.75\nx;2.75;\ny: 1.25\n"}) {
        SCOPED_TRACE(text);
        expect_plan_optimum(parse_solution(text, plan()), false, false);
    }
    EXPECT_EQ(parse_solution("x(1,2),3", lp("min x(1,2) end")).x[0], 3);
    EXPECT_ERROR(parse_solution("x 1\nw 2\n", plan()), "text:2: the model has no column named 'w'");
    EXPECT_ERROR(parse_solution("x 1\nx 2\n", plan()), "text:2: column 'x' is given twice");
    EXPECT_ERROR(parse_solution("x 1,5\n", plan()), "text:1: '1,5' is not one number");
    EXPECT_ERROR(parse_solution("x nan\n", plan()), "text:1: 'nan' is not a number");
    EXPECT_ERROR(parse_solution("x\n", plan()), "text:1: expected a name and a value");
}

}  // namespace
}  // namespace whittle::test
