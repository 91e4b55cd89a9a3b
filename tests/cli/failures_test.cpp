#include "cli/program.hpp"

namespace whittle::test {
namespace {

using Failures = Program;

TEST_F(Failures, BadUsageExitsWithTwo) {
    write("m.lp", workshop);
    expect_refusal("whittle", "a subcommand is needed");
    expect_refusal("whittle sudoku", "census");
    expect_refusal("whittle slove m.lp", "slove");
    expect_refusal("whittle solve", "MODEL is required");
    expect_refusal("whittle sudoku solve", "whittle sudoku solve --help");
    expect_refusal("whittle solve m.lp --effort hard", "thorough");
    expect_refusal("whittle presolve m.lp --rules magic", "magic");
    for (const std::string number : {"-1", "nan", "1,5", "''"}) {
        expect_refusal("whittle solve m.lp --time-limit " + number, "--time-limit");
    }
    expect_refusal("whittle sudoku generate --seed -1", "--seed");
    expect_refusal("whittle sudoku generate --count 1.5", "--count");
}

TEST_F(Failures, HelpIsNoFailure) {
    EXPECT_HAS(run("whittle --help").out, "postsolve");
    EXPECT_HAS(run("whittle sudoku solve --help").out, "--formulation");
    EXPECT_HAS(run("whittle --version").out, "whittle ");
}

TEST_F(Failures, BadInputIsNamedWithItsLine) {
    write("m.mps", "NAME\nROWS\n N c\nCOLUMNS\n x c abc\nENDATA\n");
    expect_refusal("whittle solve m.mps", "m.mps:5");
    expect_refusal("whittle solve missing.mps", "missing.mps");
}

TEST_F(Failures, LimitsOnInputCanBeSet) {
    write("m.lp", diet);
    for (const std::string limit :
         {"rows", "columns", "nonzeros", "name-length", "line-length", "file-size"}) {
        expect_refusal("whittle solve m.lp --max-" + limit + " 2", "limit");
    }
    expect_refusal("whittle sudoku generate --easy | whittle sudoku solve - --max-box-size 2",
                   "limit");
}

TEST_F(Failures, AnOutputNeverReplacesAnInput) {
    write("m.lp", diet);
    expect_refusal("whittle solve m.lp -o ./m.lp", "would replace");
    expect_refusal("whittle presolve m.lp -o a.lp --stack a.lp", "would replace");
    expect_refusal("whittle solve m.lp -o nowhere/out", "no folder");
    EXPECT_EQ(read("m.lp"), diet);
}

TEST_F(Failures, AClosedPipeEndsEndlessWork) {
    expect_refusal(
        "set -o pipefail; whittle sudoku generate --easy --count 1000000000000 | head -1",
        "standard output: Broken pipe");
}

TEST_F(Failures, AFullDiskIsReported) {
    if (!std::filesystem::exists("/dev/full")) GTEST_SKIP() << "there is no /dev/full";
    expect_refusal("whittle rules > /dev/full", "standard output: No space left");
    expect_refusal("whittle sudoku generate --easy --count 500 > /dev/full", "No space left");
}

TEST_F(Failures, AFileTooLargeLeavesTheEarlierOne) {
    write("m.lp", "earlier");
    expect_refusal("ulimit -f 1; whittle sudoku export ................ -o m.lp", "m.lp");
    EXPECT_EQ(read("m.lp"), "earlier");
}

TEST_F(Failures, RunningOutOfMemoryIsAnError) {
    const std::string limit = "ulimit -v 60000; ";
    if (shell(limit + "whittle --version").exit != 0) {
        GTEST_SKIP() << "a sanitizer needs more memory";
    }
    expect_refusal("head -c 200000000 /dev/zero | tr '\\0' 1 | (" + limit +
                       "whittle sudoku solve - --threads 1)",
                   "out of memory");
}

}  // namespace
}  // namespace whittle::test
