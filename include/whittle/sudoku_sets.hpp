#pragma once

// Many puzzles: reading them, solving them on threads, taking their census and making new ones.
//
// What runs on threads needs constant memory, and calls back on the caller's own thread, in input
// order. An exception from a callback ends the work and reaches the caller. For `threads`, 0 means
// one for each core.

#include <whittle/limits.hpp>
#include <whittle/sudoku.hpp>

#include <filesystem>
#include <functional>
#include <map>

namespace whittle::sudoku {

/// A puzzle of a file, or what is wrong with it.
struct Entry {
    std::int64_t line = 0;  ///< where it starts, or where its fault is
    std::optional<Grid> puzzle{};
    std::string error{};  ///< without a puzzle: the file, the line and the cause
};

/// Streams the puzzles of a file. docs/sudoku.md lists the forms that it reads.
class PuzzleReader {
public:
    /// The path "-" is standard input. A stream must outlive the reader; messages call it `name`.
    explicit PuzzleReader(const std::filesystem::path& path, const Limits& limits = {});
    explicit PuzzleReader(std::istream& in, const Limits& limits = {}, std::string name = "stream");
    PuzzleReader(PuzzleReader&&) noexcept;
    PuzzleReader& operator=(PuzzleReader&&) noexcept;
    ~PuzzleReader();

    /// Nothing at the end. A bad puzzle is an entry too, and reading goes on after it.
    /// Throws Error if the file itself cannot be read.
    [[nodiscard]] std::optional<Entry> next();

private:
    struct State;
    std::unique_ptr<State> state_;
};

/// All the puzzles of a file. Throws Error at the first bad one.
[[nodiscard]] std::vector<Grid> read_puzzles(const std::filesystem::path& path,
                                             const Limits& limits = {});

/// Solves each puzzle until the end or cancellation. An entry with an error has no answer.
void solve_all(PuzzleReader& puzzles, const Options& options, int threads,
               const std::function<void(const Entry&, const std::optional<Answer>&)>& on_answer);

/// What presolve and the LP make of a set of puzzles. The censuses of its pieces add up to it.
struct Census {
    std::int64_t puzzles = 0;  ///< the sum of the next three
    std::int64_t proper = 0;   ///< with exactly one solution
    std::int64_t unsolvable = 0;
    std::int64_t several_solutions = 0;

    // The rest is about the proper puzzles alone.
    std::int64_t lp_emptied = 0;       ///< presolve leaves nothing of the relaxation
    std::int64_t mip_emptied = 0;      ///< presolve leaves nothing of the integer model
    std::int64_t lp_fractional = 0;    ///< the relaxation was solved at a fractional point
    std::int64_t lp_single_point = 0;  ///< the relaxation has no point but the solution
    std::map<std::string, std::int64_t> lp_steps{};  ///< by the name of the rule
    std::map<std::string, std::int64_t> mip_steps{};

    Census& operator+=(const Census& other);
    friend bool operator==(const Census&, const Census&) = default;
};

struct CensusOptions {
    Formulation formulation = Formulation::Tight;

    /// With its `cancel` flag set, the census ends with the puzzles that are done.
    PresolveOptions presolve{};
    int threads = 0;

    /// Hears of each entry, good or bad, once it is counted.
    std::function<void(const Entry&)> on_entry{};
};

/// Bad puzzles are left out.
[[nodiscard]] Census take_census(PuzzleReader& puzzles, const CensusOptions& options = {});

struct GenerateOptions {
    int box = 3;
    std::int64_t count = 1;

    /// The same seed gives the same puzzles, whatever the count and the threads.
    std::uint64_t seed = 1;

    /// Stop taking givens away at this number. Without it puzzles are minimal: no given can go.
    /// From box size 5 a given stays if a short search does not show that it can go.
    std::optional<int> givens{};

    /// Take a given away only if it is then a naked or hidden single. That needs no solver, so it
    /// is far faster. Singles alone solve the puzzle, which is seldom minimal.
    bool easy = false;

    int threads = 0;
    const std::atomic<bool>* cancel = nullptr;
};

/// Makes proper puzzles. Throws Error if many attempts find none with so few givens.
void generate(const GenerateOptions& options, const std::function<void(const Grid&)>& on_puzzle);

/// Enumerates every minimal proper puzzle of box size 2.
[[nodiscard]] std::vector<Grid> minimal_4x4_puzzles();

}  // namespace whittle::sudoku
