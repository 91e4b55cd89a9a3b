// The dual's side of bound propagation. A row's sides give its dual y a sign, and a continuous
// column with no upper bound adds  a'y <= c  (with no lower bound, >=). Propagating these bounds
// each y. A column whose reduced cost  c - a'y  then keeps one sign is at that bound in some
// optimum, and a row whose dual cannot be 0 is tight.
//
// What the bounds were derived from must stay, or they would not hold afterwards: so a column that
// served as a reason is not fixed, and a row whose sign served is not made an equation.

#include "presolve/analysis/implied_bounds.hpp"
#include "presolve/rule_definition.hpp"
#include "propagation/propagator.hpp"

#include <utility>

namespace whittle::detail {
namespace {

/// No optimum has the column at this bound: it is infinite, or the rows keep it well away.
bool is_never_reached(const WorkingModel& model, int j, Side side) {
    const Interval bounds = model.column(j).bounds;
    if (!bounds.has(side)) return true;
    const std::span<const Entry> entries = model.entries(j);
    return std::any_of(entries.begin(), entries.end(), [&](const Entry& entry) {
        const WorkingRow& row = model.row(entry.index);
        const ImpliedBound implied = implied_bound(row, row.sides, entry.value, bounds, side);
        return direction(side) * (bounds[side] - implied.value) >
               implied.error + Tolerance::pivot * std::max(1.0, std::abs(bounds[side]));
    });
}

/// Its columns are the model's rows, and its rows the model's columns.
Propagator dual_propagator(const WorkingModel& model) {
    SparseLines constraints;
    std::vector<double> least(model.column_end(), -infinity);
    std::vector<double> most(model.column_end(), infinity);
    for (int j = 0; j < model.column_end(); ++j) {
        const WorkingColumn& column = model.column(j);
        if (!column.removed && !column.integer) {
            if (is_never_reached(model, j, Side::Upper)) most[j] = column.cost;
            if (is_never_reached(model, j, Side::Lower)) least[j] = column.cost;
        }
        if (!Interval{least[j], most[j]}.is_free()) {
            for (const Entry& entry : model.entries(j)) constraints.push(entry.index, entry.value);
        }
        constraints.end_line();
    }
    std::vector<double> lower(model.row_end());
    std::vector<double> upper(model.row_end());
    for (int i = 0; i < model.row_end(); ++i) {
        lower[i] = model.row(i).sides.has(Side::Upper) ? -infinity : 0;
        upper[i] = model.row(i).sides.has(Side::Lower) ? infinity : 0;
    }
    return {constraints, least, most, lower, upper, std::vector<std::uint8_t>(model.row_end())};
}

struct DualReasons {
    std::vector<bool> column_served;
    std::vector<std::pair<int, Side>> tight_rows;
    std::vector<int> reason_of;  // by row: a column that bounded its dual
};

DualReasons read_reasons(const WorkingModel& model, const Propagator& duals) {
    DualReasons reasons{
        std::vector<bool>(model.column_end()), {}, std::vector<int>(model.row_end(), -1)};
    std::vector<bool> sign_served(model.row_end());
    std::vector<int> uses(duals.inequality_count());
    for (const Propagator::BoundChange& change : duals.trail()) {
        const int i = change.column;
        reasons.column_served[duals.row_of(change.reason)] = true;
        reasons.reason_of[i] = duals.row_of(change.reason);
        if (++uses[change.reason] <= 2) {  // two uses have seen all its terms
            for (const Propagator::InequalityTerm& term : duals.terms_of(change.reason)) {
                if (term.column != i) sign_served[term.column] = true;
            }
        }
        if (!sign_served[i] && -direction(change.side) * change.value > Tolerance::dual)
            reasons.tight_rows.emplace_back(i, change.side);
    }
    return reasons;
}

/// The bound that the column's reduced cost presses it to, whatever the duals.
std::optional<Side> pressed_side(const WorkingModel& model, const Propagator& duals, int j) {
    const WorkingColumn& column = model.column(j);
    Interval reduced_cost{column.cost, column.cost};
    for (const Entry& entry : model.entries(j)) {
        reduced_cost = reduced_cost.plus(
            Interval{duals.lower(entry.index), duals.upper(entry.index)}.times(-entry.value));
        if (reduced_cost.is_free()) return std::nullopt;
    }
    if (reduced_cost.lower >= 0 && std::abs(column.bounds.lower) <= Tolerance::largest_bound)
        return Side::Lower;
    if (reduced_cost.upper <= 0 && std::abs(column.bounds.upper) <= Tolerance::largest_bound)
        return Side::Upper;
    return std::nullopt;
}

Sweep fix_dominated_columns(Reducer& reducer) {
    const WorkingModel& model = reducer.model();
    Propagator duals = dual_propagator(model);
    if (!duals.propagate() || duals.trail().empty()) co_return;
    const DualReasons reasons = read_reasons(model, duals);

    for (int j = 0; j < model.column_end(); ++j) {
        if (model.column(j).removed || model.column(j).kept || reasons.column_served[j]) continue;
        const std::optional<Side> side = pressed_side(model, duals, j);
        if (!side) continue;
        const double value = model.column(j).bounds[*side];
        reducer.choose([&](Sentence& s) {
            s << "dominated column " << Column(j)
              << ": at any prices that the other columns allow its rows, it does not pay to leave "
                 "its "
              << *side << " bound, so " << Bounded{j, {value, value}};
            for (const Entry& entry : model.entries(j)) {
                if (reasons.reason_of[entry.index] >= 0)
                    s.cite(Column(reasons.reason_of[entry.index]));
            }
        });
        reducer.fix_column(j, value);
        co_yield step_taken;
    }
    for (const std::pair<int, Side>& tight : reasons.tight_rows) {
        const int i = tight.first;
        if (model.row(i).is_equation() || model.row(i).kept) continue;
        reducer.choose([&](Sentence& s) {
            s << "column " << Column(reasons.reason_of[i]) << " keeps the price of row "
              << Stated{i} << " from 0, so the row is tight at its " << tight.second << " side";
        });
        reducer.make_tight(i, tight.second);
        co_yield step_taken;
    }
}

}  // namespace

const RuleDefinition definitions::dominated_column{
    .summary = "Bounds the duals, and fixes columns whose reduced cost has one sign",
    .stage = Stage::Sweep,
    .effort = Effort::Default,
    .chooses = true,
    .sweep = fix_dominated_columns,
};

}  // namespace whittle::detail
