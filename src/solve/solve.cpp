#include "model/derived.hpp"
#include "model/feasibility.hpp"
#include "solve/job.hpp"
#include "strengthening/strengthening.hpp"

#include <whittle/error.hpp>

namespace whittle::detail {
namespace solve {

Job::Job(const Model& solved, const plain::SolveOptions& given, Solver chosen,
         const Deadline& limit)
    : model(solved),
      problem(problem_of(solved)),
      options(given),
      solver(std::move(chosen)),
      deadline(limit) {
    result.original = result.reduced = problem.size();
    result.objective = problem.sense_sign() * infinity;
    result.bound = -result.objective;
}

presolve::Outcome Job::presolve(const PresolveOptions& presolve_options) {
    const Timed timed(result.seconds.presolve);
    const bool seeks_cuts =
        problem.has_integers() && (solver.is_own || presolve_options.effort >= Effort::Default);
    presolve::Outcome outcome =
        presolve::run_presolve(Access::problem(model), presolve_options, deadline, seeks_cuts);
    result.reduced = outcome.reduced->size();
    return outcome;
}

Answer Job::solve_reduced(const presolve::Outcome& outcome, const Request& request) {
    const Stopwatch watch;
    const double checking = result.seconds.postsolve;
    const std::shared_ptr<const Problem> reduced = as_minimization(widened_by_errors(outcome));
    Answer answer = solve_by_blocks(*reduced, request, solver);
    result.seconds.solve += watch.seconds() - (result.seconds.postsolve - checking);
    result.iterations += answer.iterations;
    result.nodes += answer.nodes;
    return answer;
}

void Job::adopt(Point solution, double objective) {
    result.has_solution = true;
    result.solution = std::move(solution);
    result.objective = objective;
}

void Job::finish(Status status) {
    result.status = status;
    if (status == Status::Optimal) result.bound = result.objective;
    if (status == Status::Infeasible) result.bound = problem.sense_sign() * infinity;
    if (status == Status::Unbounded) result.bound = -problem.sense_sign() * infinity;
}

namespace {

/// Has the solver work on each MIP with the cuts that strengthening finds for it.
Solver with_strengthening(Solver solver) {
    const bool is_own = solver.is_own;
    return {[solver = std::move(solver)](const Problem& problem, const Request& request) {
                if (!problem.has_integers() || request.effort < Effort::Default)
                    return solver.run(problem, request);
                const std::optional<Problem> stronger = strengthening::strengthened(
                    problem, {request.deadline, request.implications, !solver.is_own});
                return solver.run(stronger ? *stronger : problem, request);
            },
            is_own};
}

plain::Result run_job(const Model& model, const plain::SolveOptions& options, const Solver& solver,
                      const Deadline& deadline) {
    Job job(model, options, solver, deadline);
    if (job.problem.has_integers()) {
        solve_mixed_integer(job);
    } else {
        solve_linear(job);
    }
    return std::move(job.result);
}

/// Solves in the columns  x - origin,  where presolve and the solver have all their digits. Duals,
/// bases and rays are the same in both.
plain::Result run_moved_job(const Model& model, const plain::SolveOptions& options,
                            const Solver& solver, const Deadline& deadline,
                            const std::vector<double>& origin) {
    const auto moved = [&](Point point, double sign) {
        if (point.x.size() != origin.size()) return point;
        for (std::size_t j = 0; j < origin.size(); ++j) point.x[j] += sign * origin[j];
        return point;
    };
    const Problem& problem = problem_of(model);
    plain::SolveOptions inner = options;
    if (inner.start) inner.start = moved(*inner.start, -1);
    if (options.on_incumbent) {
        inner.on_incumbent = [&](const Point& point, double objective) {
            options.on_incumbent(moved(point, 1), objective);
        };
    }
    plain::Result result =
        run_job(to_model(with_origin_at(problem, origin)), inner, solver, deadline);
    result.solution = moved(std::move(result.solution), 1);
    if (result.has_solution && !is_feasible(problem, result.solution.x)) {
        result.status = Status::NumericalTrouble;
        result.has_solution = false;
        result.solution = {};
        result.objective = problem.sense_sign() * infinity;
    }
    return result;
}

}  // namespace
}  // namespace solve

plain::Result plain::solve(const Model& model, const SolveOptions& options, const Solver& solver) {
    if (!(options.time_limit >= 0)) throw Error("the time limit must be 0 seconds or more");
    if (!(options.gap >= 0)) throw Error("the gap must be 0 or more");
    if (options.node_limit < 0) throw Error("the node limit must be 0 or more");
    const Deadline deadline(options.time_limit, options.cancel);
    const solve::Solver chosen = solve::with_strengthening(
        solver ? solve::wrap_solver(solver) : solve::Solver{solve::solve_with_own, true});
    const std::vector<double> origin = solve::distant_origin(Access::problem(model), deadline);
    return origin.empty() ? solve::run_job(model, options, chosen, deadline)
                          : solve::run_moved_job(model, options, chosen, deadline, origin);
}

}  // namespace whittle::detail
