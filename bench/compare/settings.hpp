#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace whittle::bench {

struct Settings {
    std::string task;  ///< presolve, solve or puzzles
    std::vector<std::string> paths;

    /// Empty for all that are found; "none" for Whittle alone.
    std::vector<std::string> peers;
    std::vector<std::string> only;
    std::string reference;

    std::string effort = "default";
    std::vector<std::string> without;
    bool relax = false;
    std::string formulation = "tight";
    std::size_t count = 1'000'000;

    int runs = 3;
    double time_limit = 30;
    bool cpu = false;
};

/// Prints the comparison. Gives whether all of Whittle's answers were right, as far as is known.
bool compare(const Settings& settings);

}  // namespace whittle::bench
