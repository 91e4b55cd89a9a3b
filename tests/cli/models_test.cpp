#include "cli/program.hpp"

#include <random>

namespace whittle::test {
namespace {

using Models = Program;

/// Market split: a few equations over binaries, which branch-and-bound cannot finish soon.
std::string hard_model() {
    std::mt19937 random(1);
    std::string rows;
    std::string binaries;
    for (int i = 0; i < 7; ++i) {
        std::uint64_t sum = 0;
        for (int j = 0; j < 60; ++j) {
            const std::uint64_t weight = random() % 100;
            sum += weight;
            rows += " + " + std::to_string(weight) + " x" + std::to_string(j);
            if (i == 0) binaries += " x" + std::to_string(j);
        }
        rows += " + s" + std::to_string(i) + " = " + std::to_string(sum / 2) + "\n";
    }
    return "Minimize\n s0 + s1 + s2 + s3 + s4 + s5 + s6\nSubject To\n" + rows + "Binary\n" +
           binaries + "\nEnd\n";
}

TEST_F(Models, SolveGivesEveryFieldOfAMip) {
    write("m.lp", workshop);
    const Json result = run("whittle solve m.lp --json").json();
    EXPECT_EQ(result.at("status"), "optimal");
    EXPECT_EQ(result.at("objective"), 334);
    EXPECT_NEAR(result.at("bound"), 334, 1e-3);
    EXPECT_EQ(result.at("x"), (Json{{"chairs", 34}, {"tables", 14}}));
    EXPECT_EQ(result.at("original"), (Json{{"rows", 1}, {"columns", 2}, {"nonzeros", 2}}));
    for (const char* field : {"iterations", "nodes", "reduced"}) {
        EXPECT_TRUE(result.contains(field));
    }
    for (const char* part : {"read", "presolve", "solve", "postsolve"}) {
        EXPECT_GE(result.at("seconds").at(part), 0);
    }
    EXPECT_FALSE(result.contains("row_duals"));
    EXPECT_NEAR(run("whittle solve m.lp --relax --json").json().at("objective"), 2350.0 / 7, 1e-9);
    EXPECT_HAS(run("whittle solve m.lp").out, "chairs  34\ntables  14\n");
}

TEST_F(Models, SolveGivesAnLpsDualsAtEachEffort) {
    write("m.lp", diet);
    for (const std::string effort : {"off", "fast", "default", "thorough"}) {
        const Json result = run("whittle solve m.lp --json --effort " + effort).json();
        EXPECT_NEAR(result.at("objective"), 9, 1e-9);
        EXPECT_NEAR(result.at("row_duals").at("first"), 3, 1e-9);
        EXPECT_NEAR(result.at("row_duals").at("cap"), -1, 1e-9);
        EXPECT_NEAR(result.at("reduced_costs").at("x"), 0, 1e-9);
        EXPECT_EQ(result.at("cleanup_iterations"), 0);
        EXPECT_EQ(result.at("reduced") == result.at("original"), effort == "off");
    }
}

TEST_F(Models, NoOptimumIsAStatusAndWritesNoFile) {
    write("none.lp", "Minimize\n x\nSubject To\n x <= -1\nEnd\n");
    write("ray.lp", "Maximize\n x\nSubject To\n x - y <= 1\nEnd\n");
    const Ran ran = run("whittle solve none.lp --json -o out");
    EXPECT_EQ(ran.json().at("status"), "infeasible");
    EXPECT_TRUE(ran.json().at("objective").is_null());
    EXPECT_HAS(ran.err, "out was not written");
    EXPECT_FALSE(exists("out"));
    EXPECT_EQ(run("whittle presolve none.lp --json").json().at("status"), "infeasible");
    EXPECT_EQ(run("whittle solve ray.lp --json").json().at("status"), "unbounded");
}

TEST_F(Models, LimitsStopTheSearch) {
    write("m.lp", hard_model());
    EXPECT_EQ(run("whittle solve m.lp --json --time-limit 0.05").json().at("status"), "time_limit");
    EXPECT_EQ(run("whittle solve m.lp --json --node-limit 20").json().at("status"), "node_limit");
}

TEST_F(Models, CtrlCReportsTheBestSoFar) {
    write("hard.lp", hard_model());
    // The program is ready for the signal by the time it opens the pipe.
    const Ran ran =
        run("mkfifo m.lp; whittle solve m.lp --json & cat hard.lp > m.lp; sleep 0.3; kill -INT $!; "
            "wait $!");
    EXPECT_EQ(ran.json().at("status"), "cancelled");
    EXPECT_EQ(ran.err, "");
}

TEST_F(Models, CheckExitsWithOneOnAViolation) {
    write("m.lp", workshop);
    write("bad", "chairs 40\ntables 12\n");
    EXPECT_EQ(run("whittle solve m.lp -o good >/dev/null; whittle check m.lp good --json")
                  .json()
                  .at("objective"),
              334);
    const Ran ran = shell("whittle check m.lp bad --json");
    EXPECT_EQ(ran.exit, 1);
    EXPECT_EQ(ran.json().at("feasible"), false);
    EXPECT_EQ(ran.json().at("violations").at("row").at("row"), "wood");
    EXPECT_HAS(shell("whittle check m.lp bad").out, "row wood  VIOLATED");
    // The row is broken by 4, and integer terms earn it no share of their size.
    EXPECT_EQ(shell("whittle check m.lp bad --tolerance 3.9").exit, 1);
    EXPECT_EQ(shell("whittle check m.lp bad --tolerance 4.1").exit, 0);
}

TEST_F(Models, PresolveAndPostsolveGoThroughFiles) {
    write("m.lp", diet);
    const Json report = run("whittle presolve m.lp --rules singleton_row,doubleton_equation -o "
                            "small.mps.gz --stack stack --json")
                            .json();
    EXPECT_EQ(report.at("status"), "reduced");
    EXPECT_EQ(report.at("reduced"), (Json{{"rows", 2}, {"columns", 2}, {"nonzeros", 4}}));
    EXPECT_EQ(report.at("rules"), (Json{{"singleton_row", 1}, {"doubleton_equation", 1}}));
    run("whittle solve small.mps.gz -o small.sol");
    const Json result = run("whittle postsolve stack small.sol -o full.sol --json").json();
    EXPECT_NEAR(result.at("objective"), 9, 1e-9);
    EXPECT_NEAR(result.at("x").at("z"), 2, 1e-9);
    EXPECT_NEAR(result.at("row_duals").at("link"), 1, 1e-9);
    run("whittle check m.lp full.sol");

    write("other.sol", "chairs 3\n");
    expect_refusal("whittle postsolve stack other.sol", "chairs");
    expect_refusal("head -c 60 stack > cut; whittle postsolve cut small.sol", "cut");
    write("zeros.sol", "x 0\n");
    EXPECT_HAS(run("whittle postsolve stack zeros.sol").err, "not feasible");
}

TEST_F(Models, PostsolvePolishesAnInexactOptimumAndNothingElse) {
    write("m.lp", "max\nx + y\nst\np: 2 x + y <= 400\nq: x + 2 y <= 500\nend\n");
    run("whittle presolve m.lp --effort off --stack stack");
    write("near.sol", "x 100.001\ny 200\n");
    const Json near = run("whittle postsolve stack near.sol --json").json();
    EXPECT_EQ(near.at("polished"), true);
    EXPECT_NEAR(near.at("x").at("x").get<double>(), 100, 1e-9);
    for (const char* text : {"x 150\ny 150\n", "x 200.001\ny 0\n", "x 1\ny 1\n"}) {
        write("far.sol", text);
        EXPECT_EQ(run("whittle postsolve stack far.sol --json").json().at("polished"), false);
    }
}

TEST_F(Models, KeepTakesNamesWithCommasInBrackets) {
    run("whittle sudoku generate --easy | whittle sudoku export - -o m.lp");
    EXPECT_EQ(run("whittle presolve m.lp --json").json().at("status"), "empty");
    run("whittle presolve m.lp --keep 'x(1,1,1),cell(9,9)' --keep 'x(2,2,2)' -o small.lp");
    for (const char* name : {"x(1,1,1)", "cell(9,9)", "x(2,2,2)"}) {
        EXPECT_HAS(read("small.lp"), name);
    }
    expect_refusal("whittle presolve m.lp --keep nobody", "no column or row named 'nobody'");
}

TEST_F(Models, NamesOfAnyBytesGiveValidJson) {
    write("m.mps",
          "NAME\nROWS\n N c\nCOLUMNS\n caf\xe9 c 1\n caf\xe8 c 1\n \xce\xb1 c 1\n a\"\\b c "
          "1\nENDATA\n");
    EXPECT_EQ(run("whittle solve m.mps --json").json().at("x"),
              (Json{{"caf\u00e9", 0}, {"caf\u00e8", 0}, {"\u03b1", 0}, {"a\"\\b", 0}}));
}

TEST_F(Models, RulesListsThePromisedNames) {
    const std::string text = run("whittle rules").out;
    for (const char* rule : {"fixed_column", "singleton_row", "forcing_row", "redundant_row",
                             "doubleton_equation", "probing"}) {
        EXPECT_HAS(text, rule);
    }
    EXPECT_EQ(std::ssize(run("whittle rules --json").json_lines()),
              std::count(text.begin(), text.end(), '\n'));
}

}  // namespace
}  // namespace whittle::test
