#include "steps.hpp"

#include "console.hpp"
#include "report.hpp"

namespace whittle::cli {

void add_step(Json& json, const Model& model, const Step& step) {
    json.add("step", step.number).add("rule", step.rule.name());
    json.add("kind", step.kind == StepKind::Choice ? "choice" : "deduction");
    json.add("text", step.text).add("remaining", step.remaining);
    add_names(json, "rows", model, step.rows);
    add_names(json, "columns", model, step.columns);
    json.array("depends_on");
    for (const int number : step.depends_on) json.item(number);
    json.end();
}

void print_outcome(const Presolved& presolved) {
    print_field("status", fmt::format("{}{}", to_string(presolved.status()),
                                      presolved.stopped_early() ? " (stopped early)" : ""));
    print_presolve(presolved);
}

}  // namespace whittle::cli
