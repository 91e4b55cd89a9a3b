#include "commands.hpp"
#include "console.hpp"
#include "inputs.hpp"
#include "report.hpp"

#include <whittle/check.hpp>
#include <whittle/stack_file.hpp>

namespace whittle::cli {

Exit run(const PostsolveCommand& command) {
    require_writable(command.output, {command.stack});
    const Presolved presolved = read_stack(command.stack, command.limits);
    const Model model = presolved.original();
    const Solution solution = presolved.postsolve(
        read_solution(command.solution, presolved.model(), read_options(command.limits)));
    const CheckReport report = check(model, solution);
    if (!report.feasible) {
        warn("the result is not feasible: is " + command.solution +
             " an accurate solution of the reduced model? `whittle check` tells what is violated");
    }

    if (!command.output.empty()) write_solution(command.output, model, solution);
    if (command.json) {
        Json json;
        json.add("objective", report.objective).add("feasible", report.feasible);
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
