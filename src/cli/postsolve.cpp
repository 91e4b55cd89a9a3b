#include "commands.hpp"
#include "console.hpp"
#include "inputs.hpp"
#include "report.hpp"

#include <whittle/check.hpp>
#include <whittle/solve.hpp>
#include <whittle/stack_file.hpp>

#include <algorithm>
#include <cmath>
#include <optional>

namespace whittle::cli {

namespace {

/// Solvers print few digits and keep to their own tolerances, and postsolve can magnify the error.
/// If `given` is an optimum of the reduced LP but for such error, this is an exact one near it.
std::optional<Solution> polished(const Presolved& presolved, const Solution& given,
                                 const Solution& mapped) {
    const Model model = presolved.original();
    if (model.integer_count() > 0 || !check(presolved.model(), given, {.tolerance = 1e-2}).passed) {
        return std::nullopt;
    }
    Result result = solve(model, {.start = mapped});
    const double change = std::abs(result.objective - model.objective(mapped.x));
    if (result.status != Status::Optimal ||
        change > 1e-4 * std::max(1.0, std::abs(result.objective))) {
        return std::nullopt;
    }
    if (mapped.row_duals.size() == 0) return Solution{result.solution.x};
    if (mapped.basis.empty()) result.solution.basis = {};
    return result.solution;
}

}  // namespace

Exit run(const PostsolveCommand& command) {
    require_writable(command.output, {command.stack});
    const Presolved presolved = read_stack(command.stack, command.limits);
    const Model model = presolved.original();
    const Solution given =
        read_solution(command.solution, presolved.model(), read_options(command.limits));
    const Solution mapped = presolved.postsolve(given);
    const std::optional<Solution> mended =
        check(model, mapped).passed ? std::nullopt : polished(presolved, given, mapped);
    if (mended) {
        warn(command.solution +
             " is not accurate enough for the original model, so the simplex has polished it");
    }
    const Solution& solution = mended ? *mended : mapped;
    const CheckReport report = check(model, solution);
    if (!report.feasible) {
        warn("the result is not feasible: is " + command.solution +
             " an accurate solution of the reduced model? `whittle check` tells what is violated");
    }

    if (!command.output.empty()) write_solution(command.output, model, solution);
    if (command.json) {
        Json json;
        json.add("objective", report.objective)
            .add("feasible", report.feasible)
            .add("polished", mended.has_value());
        add_solution(json, model, solution);
        json.print();
    } else if (command.output != "-") {
        print_field("objective", number(report.objective));
        print_field("feasible", report.feasible ? "yes" : "no");
        print_field("model", described(model.size()));
        if (command.output.empty()) print_values(model, solution);
    }
    return Exit::Done;
}

}  // namespace whittle::cli
