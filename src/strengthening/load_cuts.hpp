#pragma once

#include "mip/row_set.hpp"
#include "propagation/propagator.hpp"

#include <span>

namespace whittle::detail::strengthening {

/// Rows that say that the tasks of a machine must all fit between its first and last time.
///
/// The tasks that count can be put in a line in which each follows the one before, as every
/// tournament has a Hamiltonian path. If each gap is at least what its first task adds behind it
/// plus what its second adds before it, the sum of the gaps no longer depends on the order. The
/// line must end by a constant, or by a column with a cost, such as the makespan.
///
/// `rows` must be propagated, and is left as it was.
mip::RowSet load_cuts(propagation::Propagator& rows, std::span<const double> cost);

}  // namespace whittle::detail::strengthening
