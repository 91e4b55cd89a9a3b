#include "commands.hpp"
#include "console.hpp"
#include "inputs.hpp"
#include "report.hpp"

#include <whittle/check.hpp>

#include <vector>

namespace whittle::cli {
namespace {

struct Finding {
    std::string_view kind;
    Violation violation;
};

/// One for each kind of condition that the solution can be held to.
std::vector<Finding> findings_of(const CheckReport& report, const Solution& solution) {
    std::vector<Finding> findings{
        {"bound", report.bound}, {"row", report.row}, {"integrality", report.integrality}};
    if (solution.row_duals.size() > 0 || solution.reduced_costs.size() > 0) {
        findings.push_back({"reduced_cost", report.reduced_cost});
        findings.push_back({"dual_feasibility", report.dual_feasibility});
        findings.push_back({"complementarity", report.complementarity});
    }
    if (!solution.basis.empty()) findings.push_back({"basis", report.basis});
    return findings;
}

void print_json(const Model& model, const CheckReport& report,
                const std::vector<Finding>& findings) {
    Json json;
    json.add("feasible", report.feasible).add("passed", report.passed);
    json.add("objective", report.objective).object("violations");
    for (const auto& [kind, violation] : findings) {
        json.object(kind).add("amount", violation.amount);
        if (violation.row) json.add("row", model.name(*violation.row));
        if (violation.column) json.add("column", model.name(*violation.column));
        json.end();
    }
    json.print();
}

void print_text(const Model& model, const CheckReport& report, const std::vector<Finding>& findings,
                double tolerance) {
    const char* const verdict = report.passed ? "yes" : "yes, but its duals or its basis are wrong";
    print_field("feasible", report.feasible ? verdict : "no");
    print_field("objective", number(report.objective));
    print("\n{:<18}{:>10}\n", "worst violation", "relative");
    for (const auto& [kind, violation] : findings) {
        print("{:<18}{:>10.3g}", kind, violation.amount);
        if (violation.row) print("  row {}", printable(model.name(*violation.row)));
        if (violation.column) print("  column {}", printable(model.name(*violation.column)));
        print("{}\n", violation.amount <= tolerance ? "" : "  VIOLATED");
    }
}

}  // namespace

Exit run(const CheckCommand& command) {
    const Model model = load_model(command.model);
    const Solution solution =
        read_solution(command.solution, model, read_options(command.model.limits));
    const CheckReport report = check(model, solution, {.tolerance = command.tolerance});
    if (command.json) {
        print_json(model, report, findings_of(report, solution));
    } else {
        print_text(model, report, findings_of(report, solution), command.tolerance);
    }
    return report.passed ? Exit::Done : Exit::Violation;
}

}  // namespace whittle::cli
