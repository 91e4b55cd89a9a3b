// GLPK and Cbc solve what we write, and we read their answers. The checker is the judge: with
// duals, it passes only an optimal point of the model that we meant.

#include "interop/programs.hpp"
#include "support/awkward_models.hpp"
#include "support/corpus.hpp"

#include <whittle/check.hpp>
#include <whittle/io.hpp>

namespace whittle::test {
namespace {

class TheyRead : public WithSolvers {
protected:
    void expect_solved(const Model& model, double optimum) {
        write_model(scratch / "m.lp", model);
        write_model(scratch / "m.mps", model);
        const bool maximize = model.sense() == Sense::Maximize;
        expect_answer(model, optimum, "glpsol --lp m.lp -w s");
        expect_close(number_after("s", " = "), optimum);
        if (!maximize) expect_answer(model, optimum, "glpsol --freemps m.mps -w s");
        for (const std::string input : {"m.lp", maximize ? "m.mps -max" : "m.mps"}) {
            expect_answer(model, optimum, "cbc " + input + " solve printingOptions all solution s");
            expect_close(number_after("s", "objective value"), optimum);
        }
    }

    void expect_solved(const std::string& text, double optimum) {
        expect_solved(parse_model(text, ModelFormat::Lp), optimum);
    }

    void expect_answer(const Model& model, double optimum, const std::string& command) {
        SCOPED_TRACE(command);
        ASSERT_TRUE(run("rm -f s; " + command + " && test -f s"));
        const Solution solution = read_solution(scratch / "s", model);
        const CheckReport report = check(model, solution);
        EXPECT_TRUE(report.passed);
        expect_close(report.objective, optimum);
        if (model.integer_count() > 0) return;
        EXPECT_EQ(solution.row_duals.size(), model.size().rows);
        if (command.starts_with("glpsol")) {
            EXPECT_EQ(std::ssize(solution.basis.columns), model.size().columns);
        }
    }
};

TEST_F(TheyRead, RangesAnOffsetAndEitherSense) {
    const std::string rows = " st x + y <= 4 r: -1 <= x - y <= 1.5 f: x >= -inf e: >= -1 end";
    expect_solved("max 3x + 2y + 0z + 10" + rows, 20.75);
    expect_solved("min -2x - 3y + 0z + 10" + rows, -0.5);
}

TEST_F(TheyRead, EveryKindOfBound) {
    const std::string model =
        "min a - b + c + d + e - f + g st r: a >= -3 s: f <= 7.5 t: g >= -2.5\n"
        "bounds a free -inf <= b <= -2 c = 4 -5 <= d <= -1 e >= 6 -inf <= g <= 9\n";
    expect_solved(model + "end", -6);
    expect_solved(model + "general a b c d e f g end", -5);
}

TEST_F(TheyRead, EmptyModels) {
    expect_solved("min end", 0);
    expect_solved("min 7 end", 7);
    expect_solved("min -x + 1\nbounds x <= 2 end", -1);
    expect_solved("min 0 st r: >= -1 end", 0);
}

TEST_F(TheyRead, AwkwardNames) {
    const Model model = model_with_awkward_names();
    expect_solved(model, model.cost().squaredNorm());
}

TEST_F(TheyRead, ShortNamesAndNumbersMakeFixedFormat) {
    const Model model = parse_model("min x st r: 2 <= 4x <= 9 general x end", ModelFormat::Lp);
    write_model(scratch / "m.mps", model);
    expect_answer(model, 1, "glpsol --mps m.mps -w s");
}

TEST_F(TheyRead, CorpusModels) {
    SKIP_WITHOUT_CORPUS();
    for (const CorpusModel& entry : corpus_models()) {
        for (const char* name : {"afiro", "boeing2", "e226", "recipe", "p0033", "flugpl"}) {
            if (entry.name != name) continue;
            SCOPED_TRACE(name);
            expect_solved(read_model(entry.path()), entry.objective.value());
        }
    }
}

}  // namespace
}  // namespace whittle::test
