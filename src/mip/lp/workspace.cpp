#include "mip/lp/workspace.hpp"

#include "mip/lp/dual_proof.hpp"
#include "mip/tolerances.hpp"

#include <algorithm>
#include <utility>

namespace whittle::detail::mip {
namespace {

std::vector<int> integer_columns(const Problem& problem) {
    std::vector<int> columns;
    for (int j = 0; j < problem.column_count(); ++j) {
        if (problem.integer[j] != 0) columns.push_back(j);
    }
    return columns;
}

std::vector<int> count_locks(const Domain& domain) {
    std::vector<int> locks(2 * static_cast<std::size_t>(domain.column_count()), 0);
    for (int k = 0; k < domain.rows().inequality_count(); ++k) {
        for (const propagation::Propagator::InequalityTerm& term : domain.rows().terms_of(k)) {
            ++locks[slot_of(term.column, through(term.coefficient, Side::Lower))];
        }
    }
    return locks;
}

}  // namespace

Workspace::Workspace(Subproblem subproblem, SearchState& state)
    : model(std::move(subproblem)),
      search(state),
      integers(integer_columns(model.problem)),
      domain(model.problem, model.rows),
      lp(model, state),
      pseudocosts(model.problem.column_count()),
      locks_(count_locks(domain)) {}

bool Workspace::propagate() {
    const std::int64_t before = domain.work();
    const bool consistent = domain.propagate();
    search.tree_work += domain.work() - before;
    if (consistent) return true;
    if (domain.level() == 0) {
        exhausted_ = true;
    } else {
        keep(analysis_.analyse());
    }
    return false;
}

simplex::LpStatus Workspace::solve_lp(std::int64_t iteration_limit) {
    const simplex::LpStatus status = lp.solve(domain, cutoff(), iteration_limit);
    if (status == simplex::LpStatus::Infeasible || status == simplex::LpStatus::Cutoff)
        learn_from_lp(status);
    return status;
}

/// Learning from LPs is held to a small share of the simplex's work.
bool Workspace::can_afford_proof() const {
    return proof_work_ + 4 * analysis_.work() <= 100'000 + lp.simplex().work() / 20;
}

void Workspace::learn_from_lp(simplex::LpStatus status) {
    if (domain.level() == 0) {
        exhausted_ = true;
        return;
    }
    if (!can_afford_proof()) return;
    proof_work_ += lp.rows().entries.nonzeros() + 10 * domain.column_count();
    const Problem& problem = model.problem;
    const std::optional<DualProof> proof =
        status == simplex::LpStatus::Cutoff
            ? dual_proof(lp.rows(), lp.simplex().row_duals(), problem.cost,
                         cutoff() - problem.offset, problem, domain)
            : dual_proof(lp.rows(), lp.simplex().farkas_ray(),
                         std::vector<double>(problem.cost.size()), 0, problem, domain);
    if (proof) keep(analysis_.analyse(proof->terms, proof->limit));
}

void Workspace::keep(const LearnedNogood& learned) {
    const std::size_t longest = 10 + integers.size() / 20;
    if (learned.nogood.empty()) {
        exhausted_ = true;
    } else if (learned.nogood.size() == 1) {
        root_bounds_.push_back(negation(learned.nogood.front()));
    } else if (learned.nogood.size() <= longest) {
        domain.learn(learned.nogood, learned.glue);
    }
}

void Workspace::read_optimum(LpOptimum& optimum) const {
    optimum.objective = lp.objective();
    optimum.x = lp.x();
    optimum.reduced_costs = lp.simplex().reduced_costs();
    optimum.fractional.clear();
    for (const int j : integers) {
        double& value = optimum.x[j];
        value = std::clamp(value, domain.lower(j), domain.upper(j));
        if (value != domain.lower(j) && is_fractional(value)) optimum.fractional.push_back(j);
    }
}

bool Workspace::contains(std::span<const double> x) const {
    return std::all_of(integers.begin(), integers.end(), [&](int j) {
        return x[j] >= domain.lower(j) - Tolerance::integrality &&
               x[j] <= domain.upper(j) + Tolerance::integrality;
    });
}

bool Workspace::return_to_root() {
    domain.backtrack(0);
    for (const Bound& bound : root_bounds_) exhausted_ = exhausted_ || !domain.impose(bound);
    root_bounds_.clear();
    return !exhausted_ && propagate();
}

double Workspace::fixed_share() const {
    const auto fixed =
        std::count_if(integers.begin(), integers.end(), [&](int j) { return domain.is_fixed(j); });
    return static_cast<double>(fixed) / std::max(1.0, static_cast<double>(integers.size()));
}

std::optional<Subproblem> Workspace::remainder(const RowSet& rows, Effort effort) {
    constexpr std::int64_t work_per_nonzero = 50;
    search.tree_work += work_per_nonzero * rows.entries.nonzeros();
    std::vector<double> lower = model.problem.lower;
    std::vector<double> upper = model.problem.upper;
    for (int j = 0; j < domain.column_count(); ++j) {
        // Implied bounds of continuous columns would only make the LP degenerate.
        if (!domain.is_integer(j) && !domain.is_fixed(j)) continue;
        lower[j] = domain.lower(j);
        upper[j] = domain.upper(j);
    }
    return presolved(model, rows, std::move(lower), std::move(upper),
                     std::min(effort, search.effort), search.options.deadline);
}

}  // namespace whittle::detail::mip
