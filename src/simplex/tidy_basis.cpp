#include "simplex/tidy_basis.hpp"

#include "simplex/ratio_test.hpp"

#include <algorithm>
#include <cmath>

namespace whittle::detail::simplex {
namespace {

constexpr double safe_pivot = 1e-7;

void renew_if_worn(Tableau& t) {
    if (!t.worn()) return;
    t.refactorize();
    t.refresh();
}

/// The largest entry of the row that can enter, by a dual step of either sign, while every reduced
/// cost stays feasible.
Nonzero entering_either_way(const Tableau& t, std::span<const Nonzero> row) {
    constexpr double leeway = 1e-11;
    double least = -infinity;
    double greatest = infinity;
    for (const Nonzero& entry : row) {
        const double size = std::abs(entry.value);
        if (size < 1e-11) continue;
        const BasisStatus status = t.status[entry.index];
        const double reach = (std::max(0.0, -t.dual_violation(entry.index)) + leeway) / size;
        const bool limits_rise = (status == BasisStatus::AtLower) == (entry.value > 0);
        if (limits_rise || status == BasisStatus::Zero) greatest = std::min(greatest, reach);
        if (!limits_rise || status == BasisStatus::Zero) least = std::max(least, -reach);
    }
    Nonzero best{-1, safe_pivot};
    for (const Nonzero& entry : row) {
        if (std::abs(entry.value) <= std::abs(best.value)) continue;
        const bool tight = t.dual_violation(entry.index) >= 0;
        const double step = tight ? 0 : t.reduced_cost[entry.index] / entry.value;
        if (step >= least && step <= greatest) best = entry;
    }
    return best;
}

/// The largest entry of the row among the fixed columns.
Nonzero entering_fixed(const Tableau& t, std::span<const int> fixed_columns) {
    Nonzero best{-1, safe_pivot};
    for (const int j : fixed_columns) {
        const double entry = t.is_basic(j) ? 0 : t.lp.dot(j, t.inverse_row.value);
        if (std::abs(entry) > std::abs(best.value)) best = {j, entry};
    }
    return best;
}

/// Moves a variable without reduced cost in `direction` until it is basic or at its other bound.
void slide(Tableau& t, int j, double direction, const PrimalStep& step) {
    const double range = t.upper[j] - t.lower[j];
    if (range < step.length) {
        t.step_basics(direction * range);
        t.place(j, direction > 0 ? BasisStatus::AtUpper : BasisStatus::AtLower);
        t.primal_known = false;
        return;
    }
    if (step.position < 0) return;
    const double pivot = t.column.value[step.position];
    if (std::abs(pivot) < 1e-5) return;
    t.compute_row(step.position);
    t.step_basics(direction * step.length);
    t.exchange(step.position, j,
               direction * pivot > 0 ? BasisStatus::AtLower : BasisStatus::AtUpper,
               direction * step.length, 0);
    t.primal_known = false;
}

}  // namespace

void pivot_in_free_variables(Tableau& t) {
    for (int j = 0; j < t.lp.variables(); ++j) {
        if (t.status[j] != BasisStatus::Zero) continue;
        renew_if_worn(t);
        t.compute_column(j);
        const PrimalStep up = primal_ratio_test(t, 1, 1e-9);
        const PrimalStep down = primal_ratio_test(t, -1, 1e-9);
        const bool rises = up.length <= down.length;
        slide(t, j, rises ? 1 : -1, rises ? up : down);
    }
}

void leave_far_bounds(Tableau& t) {
    constexpr double far = 1e9;
    for (int j = 0; j < t.lp.variables(); ++j) {
        if (std::abs(t.x[j]) * t.lp.unit[j] < far || !t.is_movable(j)) continue;
        const double direction = t.status[j] == BasisStatus::AtLower ? 1 : -1;
        if (direction * t.x[j] > 0 || std::abs(t.reduced_cost[j]) > 1e-12) continue;
        renew_if_worn(t);
        t.compute_column(j);
        slide(t, j, direction, primal_ratio_test(t, direction, 1e-9));
    }
}

void pivot_out_equation_slacks(Tableau& t) {
    std::vector<int> fixed_columns;
    for (int j = 0; j < t.lp.columns; ++j) {
        if (t.lower[j] == t.upper[j]) fixed_columns.push_back(j);
    }
    std::vector<bool> tried(t.lp.rows);
    for (int position = 0; position < t.lp.rows; ++position) {
        const int slack = t.basic[position];
        const int row = slack - t.lp.columns;
        if (row < 0 || t.lower[slack] != t.upper[slack] || tried[row]) continue;
        tried[row] = true;
        Nonzero entering = entering_either_way(t, t.compute_row(position));
        const bool movable = entering.index >= 0;
        if (!movable) entering = entering_fixed(t, fixed_columns);
        if (entering.index < 0) continue;
        t.compute_column(entering.index);
        if (!t.pivot_agrees(position, entering.value)) continue;
        const bool steps = movable && t.dual_violation(entering.index) < 0;
        const double dual_step = steps ? t.reduced_cost[entering.index] / entering.value : 0;
        t.step_duals(dual_step);
        t.exchange(position, entering.index, BasisStatus::AtLower, 0, dual_step);
        t.primal_known = false;
        renew_if_worn(t);
        if (t.inverse.updates() == 0) position = -1;  // the positions have changed
    }
}

}  // namespace whittle::detail::simplex
