// whittle presolve, another solver, whittle postsolve and whittle check, each a process.

#include "interop/programs.hpp"
#include "support/awkward_models.hpp"
#include "support/corpus.hpp"

#include <whittle/io.hpp>

namespace whittle::test {
namespace {

class Pipeline : public WithSolvers {
protected:
    /// `solver` reads `reduced` and writes the file s.
    void expect_optimum(const std::filesystem::path& model, const std::string& reduced,
                        const std::string& solver, double optimum) {
        SCOPED_TRACE(model.string() + ": " + solver);
        const std::string whittle = "'" WHITTLE_PROGRAM "' ";
        const std::string original = "'" + model.string() + "'";
        ASSERT_TRUE(run(whittle + "presolve " + original + " --stack stack -o " + reduced));
        ASSERT_TRUE(run("rm -f s; " + solver));
        ASSERT_TRUE(run(whittle + "postsolve stack s -o full"));
        ASSERT_TRUE(run(whittle + "check " + original + " full --json"));
        expect_close(number_after("log", "\"objective\":"), optimum);
    }

    void expect_optimum_by_cbc(const CorpusModel& entry) {
        expect_optimum(entry.path(), "r.mps", "cbc r.mps solve solution s",
                       entry.objective.value());
    }

    void expect_optimum_by_both(const std::filesystem::path& model, double optimum) {
        expect_optimum(model, "r.lp", "cbc r.lp solve printingOptions all solution s", optimum);
        expect_optimum(model, "r.lp", "glpsol --lp r.lp -w s", optimum);
    }
};

TEST_F(Pipeline, AMaximumWithRangesAndAnOffset) {
    expect_optimum_by_both(WHITTLE_TESTS_DIR "/io/data/plan.lp", 20.75);
}

TEST_F(Pipeline, AModelThatPresolveEmpties) {
    const Model model = model_with_awkward_names();
    write_model(scratch / "m.mps", model);
    expect_optimum_by_both(scratch / "m.mps", model.cost().squaredNorm());
}

TEST_F(Pipeline, Netlib) {
    SKIP_WITHOUT_CORPUS();
    for (const CorpusModel& entry : corpus_models("netlib")) expect_optimum_by_cbc(entry);
}

TEST_F(Pipeline, Mips) {
    SKIP_WITHOUT_CORPUS();
    for (const CorpusModel& entry : corpus_models("miplib3")) {
        for (const char* name : {"p0033", "flugpl", "egout", "lseu", "gen", "p0548", "vpm1"}) {
            if (entry.name == name) expect_optimum_by_cbc(entry);
        }
    }
}

}  // namespace
}  // namespace whittle::test
