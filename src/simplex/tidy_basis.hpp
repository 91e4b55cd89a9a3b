#pragma once

#include "simplex/tableau.hpp"

namespace whittle::detail::simplex {

// Pivots from one optimal basis to another of a more useful shape. The tableau must be refreshed.

/// Makes free variables basic, but for those that no bounded basic variable depends on.
void pivot_in_free_variables(Tableau& tableau);

/// Moves variables off huge bounds where that costs nothing, since huge values drown the others.
void leave_far_bounds(Tableau& tableau);

/// Makes the slacks of equations nonbasic, but for those of dependent equations.
void pivot_out_equation_slacks(Tableau& tableau);

}  // namespace whittle::detail::simplex
