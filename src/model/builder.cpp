#include "model/access.hpp"
#include "model/validate.hpp"

#include <whittle/builder.hpp>
#include <whittle/error.hpp>

#include <atomic>
#include <cmath>

namespace whittle {
namespace {

std::uint32_t new_builder_id() {
    static std::atomic<std::uint32_t> last = 0;
    return ++last;
}

std::string label(const std::string& name, char letter, int index) {
    return name.empty() ? letter + std::to_string(index) : name;
}

}  // namespace

struct ModelBuilder::State {
    std::uint32_t id = new_builder_id();
    detail::Problem problem;  // all but its matrix and names
    detail::SparseLines rows;
    std::vector<std::string> row_names;
    std::vector<std::string> column_names;
};

ModelBuilder::ModelBuilder(std::string name) : state_(std::make_unique<State>()) {
    state_->problem.name = std::move(name);
}

ModelBuilder::ModelBuilder(ModelBuilder&&) noexcept = default;
ModelBuilder& ModelBuilder::operator=(ModelBuilder&&) noexcept = default;
ModelBuilder::~ModelBuilder() = default;

ModelBuilder::State& ModelBuilder::state() const {
    if (!state_) throw Error("this ModelBuilder has been moved from");
    return *state_;
}

Column ModelBuilder::add_column(const ColumnSpec& column) {
    detail::Problem& problem = state().problem;
    const int index = problem.column_count();
    double lower = column.lower;
    double upper = column.upper;
    detail::normalize_bounds(lower, upper, "column " + label(column.name, 'C', index));
    problem.cost.push_back(0);
    problem.lower.push_back(lower);
    problem.upper.push_back(upper);
    problem.integer.push_back(column.integer ? 1 : 0);
    state_->column_names.push_back(column.name);
    return {index, state_->id};
}

Row ModelBuilder::add_row(const Constraint& constraint) { return add_row({}, constraint); }

Row ModelBuilder::add_row(const std::string& name, const Constraint& constraint) {
    detail::Problem& problem = state().problem;
    const int index = problem.row_count();
    const std::string place = "row " + label(name, 'R', index);
    require_usable(constraint.expression, place);
    double lower = constraint.lower - constraint.expression.constant();
    double upper = constraint.upper - constraint.expression.constant();
    detail::normalize_bounds(lower, upper, place);
    for (const Term& term : constraint.expression.terms()) {
        state_->rows.push(term.column.index(), term.coefficient);
    }
    state_->rows.end_line();
    problem.row_lower.push_back(lower);
    problem.row_upper.push_back(upper);
    state_->row_names.push_back(name);
    return {index, state_->id};
}

void ModelBuilder::minimize(const Expression& objective) {
    set_objective(Sense::Minimize, objective);
}

void ModelBuilder::maximize(const Expression& objective) {
    set_objective(Sense::Maximize, objective);
}

void ModelBuilder::set_objective(Sense sense, const Expression& objective) {
    detail::Problem& problem = state().problem;
    require_usable(objective, "the objective");
    std::fill(problem.cost.begin(), problem.cost.end(), 0.0);
    for (const Term& term : objective.terms()) {
        problem.cost[term.column.index()] += term.coefficient;
    }
    problem.offset = objective.constant();
    problem.sense = sense;
}

void ModelBuilder::require_usable(const Expression& expression, const std::string& place) const {
    for (const Term& term : expression.terms()) {
        const int j = term.column.index();
        const bool foreign = term.column.builder_ != 0 && term.column.builder_ != state_->id;
        if (foreign) throw Error(place + ": it uses a column of another builder");
        if (j < 0 || j >= state_->problem.column_count()) {
            throw Error(place + ": there is no column " + std::to_string(j));
        }
        if (!std::isfinite(term.coefficient)) {
            throw Error(place + ": the coefficient of " + label(state_->column_names[j], 'C', j) +
                        (std::isnan(term.coefficient) ? " is NaN" : " is infinite"));
        }
    }
    if (!std::isfinite(expression.constant())) throw Error(place + ": the constant is not finite");
}

Model ModelBuilder::build() const {
    detail::Problem problem = state().problem;
    problem.columns = state_->rows.transposed(problem.column_count());
    problem.columns.merge_repeats();
    problem.row_names = {'R', state_->row_names};
    problem.column_names = {'C', state_->column_names};
    detail::normalize_numbers(problem);
    detail::require_distinct_names(problem);
    return detail::to_model(std::move(problem));
}

}  // namespace whittle
