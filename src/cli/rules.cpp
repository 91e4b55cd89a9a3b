#include "commands.hpp"
#include "console.hpp"
#include "json.hpp"

#include <whittle/rule.hpp>

#include <algorithm>

namespace whittle::cli {

Exit run(const RulesCommand& command) {
    std::size_t width = 0;
    for (const Rule rule : rules()) width = std::max(width, rule.name().size());
    for (const Rule rule : rules()) {
        const std::string_view effort = effort_names.at(static_cast<int>(rule.effort()));
        if (command.json) {
            Json()
                .add("name", rule.name())
                .add("effort", effort)
                .add("summary", rule.summary())
                .print();
        } else {
            print("{:<{}}  {:<8}  {}\n", rule.name(), width, effort, rule.summary());
        }
    }
    return Exit::Done;
}

}  // namespace whittle::cli
