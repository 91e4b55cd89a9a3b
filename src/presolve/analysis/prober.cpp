#include "presolve/analysis/prober.hpp"

#include "presolve/analysis/snapshot.hpp"

namespace whittle::detail {

Prober::Prober(const WorkingModel& model)
    : model_(model),
      propagator_(propagator_for(model)),
      consistent_(propagator_.propagate()),
      memory_(model.column_end()) {}

bool Prober::is_worth_probing(int j) const { return is_open(j) && !memory_[j].replaced; }

bool Prober::assume(int j, bool value) {
    propagator_.tighten(j, value ? Side::Lower : Side::Upper, value ? 1.0 : 0.0);
    return propagator_.propagate();
}

std::optional<bool> Prober::probe(int j, Budget& budget) {
    const int root = static_cast<int>(propagator_.trail().size());
    ++probe_count_;
    common_bounds_.clear();
    for (const bool value : {true, false}) {
        const std::int64_t work = propagator_.work();
        const bool holds = assume(j, value);
        if (holds && value) remember(root);
        if (holds && !value) compare(j, root);
        propagator_.backtrack(root);
        budget.spend(propagator_.work() - work);
        if (!holds) return value;
    }
    return std::nullopt;
}

void Prober::remember(int root) {
    for (int place = root + 1; place < std::ssize(propagator_.trail()); ++place) {
        const int k = propagator_.trail()[place].column;
        memory_[k].probe = probe_count_;
        memory_[k].bounds = {propagator_.lower(k), propagator_.upper(k)};
    }
}

void Prober::compare(int j, int root) {
    for (int place = root + 1; place < std::ssize(propagator_.trail()); ++place) {
        const Propagator::BoundChange& change = propagator_.trail()[place];
        const int k = change.column;
        Memory& other = memory_[k];
        if (other.probe != probe_count_) continue;
        other.probe = 0;  // a column may be on the trail more than once

        const Interval own{propagator_.lower(k), propagator_.upper(k)};
        if (own.is_point() && other.bounds.is_point() && own != other.bounds && !other.linked) {
            equivalences_.push_back({k, j, own.lower, other.bounds.lower});
            other.linked = other.replaced = memory_[j].linked = true;
        }
        const Interval either{std::min(own.lower, other.bounds.lower),
                              std::max(own.upper, other.bounds.upper)};
        if (is_tighter(change.side, either[change.side], change.previous)) {
            common_bounds_.push_back({k, change.side, either[change.side]});
        }
    }
}

int Prober::accept(Bound bound) {
    if (!is_tighter(bound.side, bound.value, propagator_.bound(bound.column, bound.side)) ||
        is_tighter(bound.side, bound.value,
                   propagator_.bound(bound.column, opposite(bound.side)))) {
        return 0;
    }
    const auto root = std::ssize(propagator_.trail());
    propagator_.tighten(bound.column, bound.side, bound.value);
    consistent_ = propagator_.propagate();
    return static_cast<int>(std::count_if(
        propagator_.trail().begin() + root, propagator_.trail().end(),
        [&](const Propagator::BoundChange& change) { return !is_open(change.column); }));
}

}  // namespace whittle::detail
