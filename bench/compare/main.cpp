#include "compare/settings.hpp"

#include <CLI/CLI.hpp>

#include <cstdio>

namespace {

void add_options(CLI::App& app, whittle::bench::Settings& settings) {
    const auto add_list = [&](const char* name, std::vector<std::string>& list, const char* help) {
        app.add_option(name, list, help)->delimiter(',')->allow_extra_args(false);
    };
    app.add_option("TASK", settings.task, "What to time")
        ->required()
        ->check(CLI::IsMember({"presolve", "solve", "puzzles"}));
    app.add_option("PATH", settings.paths, "Models and folders of them, or puzzle files")
        ->required();
    add_list("--peers", settings.peers,
             "Of highs, pslp, papilo, clp, cbc, glpk; or none (default: all found)");
    add_list("--only", settings.only, "Just the models of these names");
    app.add_option("--reference", settings.reference,
                   "A CSV file with set, name, status and objective, to judge answers by");
    app.add_option("--effort", settings.effort, "Of Whittle's presolve")
        ->check(CLI::IsMember({"off", "fast", "default", "thorough"}));
    add_list("--without", settings.without, "Rules that Whittle leaves out");
    app.add_flag("--relax", settings.relax, "Drop integrality");
    app.add_option("--formulation", settings.formulation,
                   "Of the puzzles; weaker and weakest fill the most cells of an unsolvable one");
    app.add_option("--count", settings.count, "At most so many puzzles of each file")
        ->check(CLI::PositiveNumber);
    app.add_option("--runs", settings.runs,
                   "Take the best of so many, of what takes under a second (default 3)")
        ->check(CLI::PositiveNumber);
    app.add_option("--time-limit", settings.time_limit,
                   "Seconds on the wall for each solve (default 30)")
        ->check(CLI::PositiveNumber);
    app.add_flag("--cpu", settings.cpu, "Time by the CPU clock, for a busy machine");
}

}  // namespace

int main(int argc, char** argv) {
    try {
        CLI::App app(
            "Runs Whittle and its peers on the same models, on one thread. Exits with 1 if "
            "an answer of Whittle's is wrong.");
        whittle::bench::Settings settings;
        add_options(app, settings);
        CLI11_PARSE(app, argc, argv)
        return whittle::bench::compare(settings) ? 0 : 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "whittle_compare: %s\n", error.what());
        return 2;
    }
}
