#include "sudoku/pipeline.hpp"

#include <whittle/sudoku_sets.hpp>

namespace whittle::sudoku {
namespace {

struct Job {
    Entry entry;
    std::optional<Answer> answer{};
};

}  // namespace

void solve_all(PuzzleReader& puzzles, const Options& options, int threads,
               const std::function<void(const Entry&, const std::optional<Answer>&)>& on_answer) {
    const auto next = [&]() -> std::optional<Job> {
        std::optional<Entry> entry = puzzles.next();
        if (!entry) return std::nullopt;
        return Job{std::move(*entry)};
    };
    const auto make_worker = [&] {
        return [solver = std::make_shared<Solver>(options)](Job& job) {
            if (job.entry.puzzle) job.answer = solver->solve(*job.entry.puzzle);
        };
    };
    const auto deliver = [&](const Job& job) { on_answer(job.entry, job.answer); };
    detail::Pipeline<Job>::run(threads, {next, make_worker, deliver, options.cancel});
}

}  // namespace whittle::sudoku
