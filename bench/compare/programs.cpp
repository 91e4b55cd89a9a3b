// Peers that run as programs: each gets the model as a file, and its log is read for the answer.

#include "compare/contender.hpp"

#include <whittle/error.hpp>
#include <whittle/io.hpp>

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmath>
#include <cstdlib>
#include <fstream>
#include <sstream>

extern char** environ;

namespace whittle::bench {
namespace {

namespace fs = std::filesystem;

bool is_on_path(const std::string& program) {
    const char* const path = std::getenv("PATH");
    std::istringstream folders(path != nullptr ? path : "");
    for (std::string folder; std::getline(folders, folder, ':');) {
        if (access((fs::path(folder) / program).c_str(), X_OK) == 0) return true;
    }
    return false;
}

double seconds_of(const timeval& time) {
    return static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
}

/// One run of a program, in a folder of its own.
class Run {
public:
    /// The programs differ on offsets, senses and names, so the file has none of these.
    Run(const Model& model, const Settings& settings)
        : settings_(settings),
          sign_(model.sense() == Sense::Minimize ? 1 : -1),
          offset_(model.offset()) {
        std::string pattern = (fs::temp_directory_path() / "whittle_compare_XXXXXX").string();
        if (mkdtemp(pattern.data()) == nullptr) throw Error("cannot make the folder " + pattern);
        folder_ = pattern;
        ModelData data = model.data();
        data.cost *= sign_;
        data.sense = Sense::Minimize;
        data.offset = 0;
        data.row_names.clear();
        data.column_names.clear();
        write_model(file("model.mps"), Model(data));
    }
    Run(const Run&) = delete;
    Run& operator=(const Run&) = delete;
    ~Run() {
        std::error_code ignored;
        fs::remove_all(folder_, ignored);
    }

    [[nodiscard]] std::string file(const char* name) const { return (folder_ / name).string(); }

    /// Gives the seconds that it took.
    double execute(std::vector<std::string> words) {
        std::vector<char*> arguments;
        arguments.reserve(words.size() + 1);
        for (std::string& word : words) arguments.push_back(word.data());
        arguments.push_back(nullptr);
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
        posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, file("log").c_str(),
                                         O_WRONLY | O_CREAT, 0600);
        const Stopwatch watch(settings_);
        pid_t child = 0;
        const int failure =
            posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
        posix_spawn_file_actions_destroy(&actions);
        rusage usage{};
        if (failure != 0 || wait4(child, nullptr, 0, &usage) < 0) {
            throw Error("cannot run " + words[0]);
        }
        const double seconds = settings_.cpu
                                   ? seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime)
                                   : watch.seconds();
        append_to_log("log");
        return seconds;
    }

    void append_to_log(const char* name) {
        std::ostringstream text;
        text << std::ifstream(file(name)).rdbuf();
        log_ += text.str();
    }

    [[nodiscard]] bool says(std::string_view text) const { return log_.find(text) != log_.npos; }

    /// The number that follows the last `label` of the log, after so many other words.
    [[nodiscard]] std::optional<double> number_after(std::string_view label,
                                                     int skipped = 0) const {
        const std::size_t found = log_.rfind(label);
        if (found == log_.npos) return std::nullopt;
        std::istringstream rest(log_.substr(found + label.size(), 200));
        for (std::string word; skipped > 0; --skipped) rest >> word;
        double number = 0;
        return rest >> number ? std::optional(number) : std::nullopt;
    }

    /// The same as a value of the model's own objective.
    [[nodiscard]] std::optional<double> objective_after(std::string_view label,
                                                        int skipped = 0) const {
        const std::optional<double> number = number_after(label, skipped);
        return number ? std::optional(sign_ * *number + offset_) : std::nullopt;
    }

    /// The status of the first of these phrases that the log has.
    [[nodiscard]] std::string status(
        std::initializer_list<std::pair<const char*, const char*>> phrases) const {
        for (const auto& [phrase, status] : phrases) {
            if (says(phrase)) return status;
        }
        return "failed";
    }

private:
    const Settings& settings_;
    double sign_;
    double offset_;
    fs::path folder_;
    std::string log_;
};

std::string limit_of(const Settings& settings) {
    return fmt::format("{}", std::ceil(settings.time_limit));
}

std::optional<Outcome> presolve_with_papilo(const Model& model, const Settings& settings) {
    Run run(model, settings);
    const std::string reduced = run.file("reduced.mps");
    const double seconds = run.execute(
        {"papilo", "presolve", "-f", run.file("model.mps"), "-r", reduced, "--presolve.threads=1"});
    if (fs::exists(reduced)) return Outcome{"reduced", seconds, read_model(reduced).size()};
    return Outcome{run.status({{"infeasible", "infeasible"}, {"unbounded", "infeasible"}}),
                   seconds};
}

std::optional<Outcome> solve_with_clp(const Model& model, const Settings& settings) {
    if (model.integer_count() > 0) return std::nullopt;
    Run run(model, settings);
    const double seconds =
        run.execute({"clp", run.file("model.mps"), "-seconds", limit_of(settings), "-solve"});
    return Outcome{.status = run.status({{"\nOptimal objective", "optimal"},
                                         {"\nPrimalInfeasible", "infeasible"},
                                         {"\nDualInfeasible", "unbounded"},
                                         {"\nStopped objective", "time_limit"}}),
                   .seconds = seconds,
                   .objective = run.objective_after("\nOptimal objective")};
}

std::optional<Outcome> solve_with_cbc(const Model& model, const Settings& settings) {
    if (model.integer_count() == 0) return std::nullopt;
    Run run(model, settings);
    const double seconds =
        run.execute({"cbc", run.file("model.mps"), "-timeMode", "elapsed", "-seconds",
                     limit_of(settings), "-ratio", fmt::format("{}", mip_gap), "-solve"});
    return Outcome{.status = run.status({{"Result - Optimal", "optimal"},
                                         {"Result - Stopped", "time_limit"},
                                         {"is unbounded", "unbounded"},
                                         {"infeasible", "infeasible"}}),
                   .seconds = seconds,
                   .objective = run.objective_after("\nObjective value:"),
                   .nodes = run.number_after("Enumerated nodes:")};
}

std::optional<Outcome> solve_with_glpk(const Model& model, const Settings& settings) {
    Run run(model, settings);
    const double seconds =
        run.execute({"glpsol", "--freemps", run.file("model.mps"), "--tmlim", limit_of(settings),
                     "--mipgap", fmt::format("{}", mip_gap), "-w", run.file("solution")});
    run.append_to_log("solution");
    Outcome outcome{run.status({{"TIME LIMIT", "time_limit"},
                                {"HAS NO PRIMAL", "infeasible"},
                                {"HAS NO INTEGER", "infeasible"},
                                {"HAS NO FEASIBLE", "infeasible"},
                                {"UNBOUNDED", "unbounded"},
                                {"HAS NO DUAL", "unbounded"},
                                {"GAP TOLERANCE", "optimal"},
                                {"OPTIMAL", "optimal"}}),
                    seconds};
    if (outcome.status == "optimal" || run.says("INTEGER NON-OPTIMAL")) {
        outcome.objective = model.integer_count() > 0 ? run.objective_after("\ns mip", 3)
                                                      : run.objective_after("\ns bas", 4);
    }
    return outcome;
}

}  // namespace

std::vector<Contender> programs(const Settings& settings) {
    const auto task = [&](auto function) -> Contender::Task {
        return [function, settings](const Model& model) { return function(model, settings); };
    };
    std::vector<Contender> found;
    if (is_on_path("papilo")) found.push_back({"papilo", task(presolve_with_papilo), {}, true});
    if (is_on_path("clp")) found.push_back({"clp", {}, task(solve_with_clp), true});
    if (is_on_path("cbc")) found.push_back({"cbc", {}, task(solve_with_cbc), true});
    if (is_on_path("glpsol")) found.push_back({"glpk", {}, task(solve_with_glpk), true});
    return found;
}

}  // namespace whittle::bench
