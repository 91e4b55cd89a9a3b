#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace whittle {

enum class Status {
    Optimal,
    Infeasible,
    Unbounded,
    TimeLimit,
    NodeLimit,
    Cancelled,
    NumericalTrouble,  ///< no answer could be found that passes the checker
};

/// The name in snake_case, such as "time_limit".
[[nodiscard]] std::string_view to_string(Status status);

/// Where a branch-and-bound search stands, in the model's own sense.
struct Progress {
    std::optional<double> objective{};  ///< of the best solution so far
    double bound = 0;                   ///< no solution is better
    std::int64_t nodes = 0;
    std::int64_t iterations = 0;
};

}  // namespace whittle
