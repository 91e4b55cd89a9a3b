// whittle_bench [--benchmark_filter=REGEX ...] [PATH...]
//
// A path is a puzzle file, a model, or a folder of models. Without one the sets are generated.
// One iteration goes through a whole set; the counters are means over its members.
//
//   presolve/SET/EFFORT           solve/SET/default
//   presolve/SET/without:RULE     solve/SET/without:RULE
//   presolve/SET/FORMULATION      solve/SET/FORMULATION      for puzzles

#include "cli/heap.hpp"
#include "files.hpp"

#include <whittle/whittle.hpp>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdio>
#include <functional>
#include <memory>

namespace whittle::bench {
namespace {

using sudoku::Formulation;
using sudoku::Grid;

constexpr int generated_count = 100;

/// Models are kept in memory, so only so many of a file's puzzles are taken.
constexpr std::size_t most_puzzles = 2000;

/// For each member of a set.
constexpr double time_limit = 10;

/// Makes the models when a benchmark that passed the filter first needs them.
using Source = std::function<std::vector<Model>()>;

/// Holds the models of the last source asked for, as neighbouring benchmarks share theirs.
class Shelf {
public:
    const std::vector<Model>& models_of(const std::shared_ptr<Source>& source) {
        if (source != source_) {
            models_.clear();
            models_ = (*source)();
            source_ = source;
        }
        return models_;
    }

private:
    std::shared_ptr<Source> source_;
    std::vector<Model> models_;
};

/// Sums over all members and iterations.
struct Tally {
    double members = 0;
    double emptied = 0;
    double rows = 0;
    double columns = 0;
    double kept = 0;

    void add(const Size& original, const Size& reduced) {
        members += 1;
        emptied += reduced == Size{} ? 1 : 0;
        rows += reduced.rows;
        columns += reduced.columns;
        kept += static_cast<double>(reduced.nonzeros) /
                static_cast<double>(std::max<std::int64_t>(original.nonzeros, 1));
    }

    void report(benchmark::State& state) const {
        using benchmark::Counter;
        state.counters["each"] = Counter(members, Counter::kIsRate | Counter::kInvert);
        state.counters["emptied%"] = 100 * emptied / members;
        state.counters["rows"] = rows / members;
        state.counters["columns"] = columns / members;
        state.counters["kept%"] = 100 * kept / members;
    }
};

void time_presolve(benchmark::State& state, const std::vector<Model>& models,
                   const PresolveOptions& options) {
    Tally tally;
    while (state.KeepRunning()) {
        for (const Model& model : models) {
            tally.add(model.size(), presolve(model, options).model().size());
        }
    }
    tally.report(state);
}

void time_solve(benchmark::State& state, const std::vector<Model>& models,
                const PresolveOptions& options) {
    Tally tally;
    double settled = 0;
    double nodes = 0;
    while (state.KeepRunning()) {
        for (const Model& model : models) {
            const Result result = solve(model, {.presolve = options, .time_limit = time_limit});
            tally.add(result.original, result.reduced);
            const bool gave_up =
                result.status == Status::TimeLimit || result.status == Status::NumericalTrouble;
            settled += gave_up ? 0 : 1;
            nodes += static_cast<double>(result.nodes);
        }
    }
    tally.report(state);
    state.counters["solved%"] = 100 * settled / tally.members;
    state.counters["nodes"] = nodes / tally.members;
}

class Registry {
public:
    void add_models(const std::string& set, const Source& make) {
        const auto source = std::make_shared<Source>(make);
        add("presolve/" + set + "/fast", time_presolve, source, {.effort = Effort::Fast});
        add("presolve/" + set + "/default", time_presolve, source, {});
        add("presolve/" + set + "/thorough", time_presolve, source, {.effort = Effort::Thorough});
        add_without_each_rule("presolve/" + set, time_presolve, source);
        add("solve/" + set + "/default", time_solve, source, {});
        add_without_each_rule("solve/" + set, time_solve, source);
    }

    void add_puzzles(const std::string& set, const std::function<std::vector<Grid>()>& make) {
        const auto source_of = [make](Formulation formulation) -> Source {
            return [make, formulation] {
                std::vector<Model> models;
                for (const Grid& puzzle : make()) models.push_back(make_model(puzzle, formulation));
                return models;
            };
        };
        add_models(set, source_of(Formulation::Tight));
        for (const Formulation formulation : sudoku::formulations()) {
            const auto source = std::make_shared<Source>(source_of(formulation));
            const std::string name = set + "/" + std::string(to_string(formulation));
            add("presolve/" + name, time_presolve, source, {});
            add("solve/" + name, time_solve, source, {});
        }
    }

private:
    using Timer = void (*)(benchmark::State&, const std::vector<Model>&, const PresolveOptions&);

    void add(const std::string& name, Timer timer, const std::shared_ptr<Source>& source,
             const PresolveOptions& options) {
        const auto run = [this, timer, source, options](benchmark::State& state) {
            timer(state, shelf_.models_of(source), options);
        };
        benchmark::RegisterBenchmark(name.c_str(), run)->Unit(benchmark::kMillisecond);
    }

    void add_without_each_rule(const std::string& name, Timer timer,
                               const std::shared_ptr<Source>& source) {
        for (const Rule rule : rules()) {
            if (rule.effort() > Effort::Default) continue;
            add(name + "/without:" + std::string(rule.name()), timer, source,
                {.without_rules = {rule}});
        }
    }

    Shelf shelf_;
};

std::vector<Grid> generated(bool easy) {
    std::vector<Grid> puzzles;
    sudoku::generate({.count = generated_count, .easy = easy},
                     [&](const Grid& puzzle) { puzzles.push_back(puzzle); });
    return puzzles;
}

/// Lot sizing over so many periods: make, store or pay for a set-up, to meet each demand.
Model lot_sizing(int periods) {
    constexpr double capacity = 60;
    ModelBuilder builder;
    Expression cost;
    Expression stock;
    for (int t = 0; t < periods; ++t) {
        const Column made = builder.add_column();
        const Column stored = builder.add_column();
        const Column set_up = builder.add_column({.upper = 1, .integer = true});
        builder.add_row(stock + made - stored == 10 * (t * t % 5));
        builder.add_row(made <= capacity * set_up);
        cost += (2 + t % 3) * made + stored + 50 * set_up;
        stock = stored;
    }
    builder.minimize(cost);
    return builder.build();
}

void add_generated_sets(Registry& registry) {
    registry.add_puzzles("easy", [] { return generated(true); });
    registry.add_puzzles("minimal", [] { return generated(false); });
    registry.add_models("lot_sizing", [] {
        return std::vector<Model>{lot_sizing(12), lot_sizing(24), lot_sizing(1000).relaxed()};
    });
}

void add_path(Registry& registry, const std::filesystem::path& path) {
    if (is_model_file(path) || is_directory(path)) {
        registry.add_models(short_name(path), [files = model_files(path)] {
            std::vector<Model> models;
            models.reserve(files.size());
            for (const std::filesystem::path& file : files) models.push_back(read_model(file));
            return models;
        });
    } else {
        registry.add_puzzles(short_name(path),
                             [puzzles = first_puzzles(path, most_puzzles)] { return puzzles; });
    }
}

}  // namespace
}  // namespace whittle::bench

int main(int argc, char** argv) {
    try {
        whittle::cli::keep_freed_memory();
        benchmark::Initialize(&argc, argv);
        whittle::bench::Registry registry;
        if (argc == 1) whittle::bench::add_generated_sets(registry);
        for (int k = 1; k < argc; ++k) whittle::bench::add_path(registry, argv[k]);
        const std::size_t ran = benchmark::RunSpecifiedBenchmarks();
        benchmark::Shutdown();
        return ran > 0 ? 0 : 2;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "whittle_bench: %s\n", error.what());
        return 2;
    }
}
