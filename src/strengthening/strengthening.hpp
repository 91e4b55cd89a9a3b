#pragma once

#include "model/deadline.hpp"
#include "model/problem.hpp"
#include "propagation/implications.hpp"

#include <memory>
#include <optional>

namespace whittle::detail::strengthening {

struct Options {
    Deadline deadline{};
    std::shared_ptr<const propagation::Implications> implications{};

    /// Whittle's own search finds the general cuts for itself.
    bool with_general_cuts = true;
};

/// Appends to a minimization some rows that all its integer points satisfy and its LP
/// relaxation does not. Returns nothing if none that pay are found within a short while.
std::optional<Problem> strengthened(const Problem& problem, const Options& options);

}  // namespace whittle::detail::strengthening
