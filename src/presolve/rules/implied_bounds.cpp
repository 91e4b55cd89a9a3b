// Propagates all bounds through all rows. A MIP keeps the bounds found, which the integer rules
// feed on. An LP would lose its basis by them, so it keeps only a chain that ends in a row that
// cannot hold.

#include "presolve/analysis/row_scan.hpp"
#include "presolve/analysis/snapshot.hpp"
#include "presolve/rule_definition.hpp"

#include <numeric>

namespace whittle::detail {
namespace {

Sweep propagate_all_bounds(Reducer& reducer) {
    const WorkingModel& model = reducer.model();
    Propagator propagator = propagator_for(model);
    const bool consistent = propagator.propagate();
    if (consistent && reducer.keeps_duals()) co_return;

    std::vector<int> chain(propagator.trail().size());
    std::iota(chain.begin(), chain.end(), 0);
    if (!consistent) chain = chain_to_conflict(model, propagator);
    for (const int place : chain) {
        const Propagator::BoundChange change = propagator.trail()[place];
        const Premise source = premise_of(propagator, change.reason);
        reducer.deduce([&](Sentence& s) {
            s << "implied bound: row " << Stated{source.row, source.side} << " gives "
              << Bound{change.column, change.side, change.value};
        });
        reducer.imply_bound(source.row, change.column, change.side, change.value);
        co_yield step_taken;
    }
    if (consistent) co_return;

    const Premise broken = premise_of(propagator, propagator.conflict());
    const RowScan scan = scan_row(model, broken.row, opposite(*broken.side));
    const double violation =
        direction(*broken.side) * (scan.activity - model.row(broken.row).sides[*broken.side]);
    if (judge(violation, scan.largest, scan.magnitude) != Judgement::Fails) co_return;
    reducer.deduce([&](Sentence& s) {
        s << "row " << Stated{broken.row, broken.side}
          << " cannot hold within the implied bounds, where its terms come no nearer than "
          << scan.activity;
    });
    reducer.declare_infeasible({multiplier_for(broken.row, *broken.side)});
    co_yield step_taken;
}

}  // namespace

const RuleDefinition definitions::implied_bounds{
    .summary = "Propagates bounds through all rows",
    .stage = Stage::Sweep,
    .effort = Effort::Default,
    .sweep = propagate_all_bounds,
};

}  // namespace whittle::detail
