#pragma once

#include "mip/subproblem.hpp"
#include "model/deadline.hpp"

namespace whittle::detail::mip {

/// Breaks the symmetries that fixings cannot. Of all the solutions that symmetries map to each
/// other, one has the lexicographically greatest binaries. So for each symmetry found, a new row
/// says that the first few binaries, read as a number, are no less than their images.
void add_ordering_rows(Subproblem& model, const Deadline& deadline);

}  // namespace whittle::detail::mip
