// An integer column's bounds move inward to whole numbers. All other rules count on that.

#include "presolve/rule_definition.hpp"

namespace whittle::detail {
namespace {

Sweep round_bounds(Reducer& reducer) {
    const WorkingModel& model = reducer.model();
    for (int j = 0; j < model.column_end(); ++j) {
        const Interval bounds = model.column(j).bounds;
        if (!model.column(j).integer || model.column(j).is_binary()) continue;
        const Interval rounded = bounds.rounded_inward();
        if (rounded == bounds) continue;
        reducer.deduce([&](Sentence& s) {
            s << "bound rounding: " << Bounded{j, bounds} << " and it is integer, so "
              << Bounded{j, rounded};
        });
        reducer.set_bounds(j, rounded);
        co_yield step_taken;
    }
}

}  // namespace

const RuleDefinition definitions::bound_rounding{
    .summary = "Rounds an integer column's bounds inward (always on)",
    .stage = Stage::Opening,
    .needs_integers = true,
    .sweep = round_bounds,
};

}  // namespace whittle::detail
