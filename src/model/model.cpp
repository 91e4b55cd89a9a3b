#include "model/access.hpp"
#include "model/validate.hpp"

#include <whittle/error.hpp>

#include <algorithm>

namespace whittle {
namespace {

using detail::Names;
using detail::Problem;
using detail::require_size;

std::vector<double> given_or(const Eigen::VectorXd& given, double fallback, const char* what,
                             int count, const char* unit) {
    std::vector<double> values = detail::to_vector(given);
    if (values.empty()) values.assign(count, fallback);
    require_size(what, std::ssize(values), count, unit);
    return values;
}

Names names_from(const std::vector<std::string>& given, char letter, const char* what, int count,
                 const char* unit) {
    if (!given.empty()) require_size(what, std::ssize(given), count, unit);
    return {letter, given};
}

Problem problem_from(const ModelData& data) {
    const int rows = static_cast<int>(data.matrix.rows());
    const int columns = static_cast<int>(data.matrix.cols());
    Problem problem;
    for (int j = 0; j < columns; ++j) {
        for (Eigen::SparseMatrix<double>::InnerIterator it(data.matrix, j); it; ++it) {
            if (it.value() != 0) problem.columns.push(static_cast<int>(it.row()), it.value());
        }
        problem.columns.end_line();
    }
    problem.cost = given_or(data.cost, 0, "cost", columns, "columns");
    problem.lower = given_or(data.lower, 0, "lower", columns, "columns");
    problem.upper = given_or(data.upper, infinity, "upper", columns, "columns");
    problem.row_lower = given_or(data.row_lower, -infinity, "row_lower", rows, "rows");
    problem.row_upper = given_or(data.row_upper, infinity, "row_upper", rows, "rows");
    problem.integer.assign(data.integer.begin(), data.integer.end());
    if (problem.integer.empty()) problem.integer.resize(columns);
    require_size("integer", std::ssize(problem.integer), columns, "columns");
    problem.sense = data.sense;
    problem.offset = data.offset;
    problem.name = data.name;
    problem.row_names = names_from(data.row_names, 'R', "row_names", rows, "rows");
    problem.column_names = names_from(data.column_names, 'C', "column_names", columns, "columns");
    detail::normalize_numbers(problem);
    detail::require_distinct_names(problem);
    return problem;
}

template <class Found>
std::optional<Found> find_name(const Names& names, int count, std::string_view name) {
    for (int k = 0; k < count; ++k) {
        if (names[k] == name) return Found(k);
    }
    return std::nullopt;
}

}  // namespace

Model::Model() : problem_(std::make_shared<const Problem>()) {}
Model::Model(const ModelData& data)
    : problem_(std::make_shared<const Problem>(problem_from(data))) {}
Model::Model(std::shared_ptr<const Problem> problem) : problem_(std::move(problem)) {}

Size Model::size() const { return problem_->size(); }
Sense Model::sense() const { return problem_->sense; }
double Model::offset() const { return problem_->offset; }
Model::VectorView Model::cost() const { return detail::view_of(problem_->cost); }
Model::VectorView Model::row_lower() const { return detail::view_of(problem_->row_lower); }
Model::VectorView Model::row_upper() const { return detail::view_of(problem_->row_upper); }
Model::VectorView Model::lower() const { return detail::view_of(problem_->lower); }
Model::VectorView Model::upper() const { return detail::view_of(problem_->upper); }
const std::string& Model::name() const { return problem_->name; }

Model::MatrixView Model::matrix() const {
    const detail::SparseLines& columns = problem_->columns;
    return {problem_->row_count(), problem_->column_count(), columns.nonzeros(),
            columns.start.data(),  columns.index.data(),     columns.value.data()};
}

bool Model::is_integer(Column column) const {
    return problem_->integer[detail::checked_index(column, problem_->column_count())] != 0;
}

int Model::integer_count() const {
    return static_cast<int>(std::count(problem_->integer.begin(), problem_->integer.end(), 1));
}

std::string Model::name(Row row) const {
    return problem_->row_names[detail::checked_index(row, problem_->row_count())];
}

std::string Model::name(Column column) const {
    return problem_->column_names[detail::checked_index(column, problem_->column_count())];
}

std::optional<Row> Model::find_row(std::string_view name) const {
    return find_name<Row>(problem_->row_names, problem_->row_count(), name);
}

std::optional<Column> Model::find_column(std::string_view name) const {
    return find_name<Column>(problem_->column_names, problem_->column_count(), name);
}

double Model::objective(const Eigen::VectorXd& x) const {
    require_size("x", x.size(), problem_->column_count(), "columns");
    return cost().dot(x) + offset();
}

Model Model::relaxed() const {
    Problem problem = *problem_;
    std::fill(problem.integer.begin(), problem.integer.end(), 0);
    return detail::to_model(std::move(problem));
}

Model Model::with_bounds(const Eigen::VectorXd& lower, const Eigen::VectorXd& upper) const {
    require_size("lower", lower.size(), problem_->column_count(), "columns");
    require_size("upper", upper.size(), problem_->column_count(), "columns");
    Problem problem = *problem_;
    std::copy_n(lower.data(), lower.size(), problem.lower.begin());
    std::copy_n(upper.data(), upper.size(), problem.upper.begin());
    detail::normalize_column_bounds(problem);
    return detail::to_model(std::move(problem));
}

ModelData Model::data() const {
    const Problem& problem = *problem_;
    const auto listed = [](const Names& names, int count) {
        return names.to_vector(names.are_default() ? 0 : count);
    };
    return {.matrix = matrix(),
            .cost = cost(),
            .row_lower = row_lower(),
            .row_upper = row_upper(),
            .lower = lower(),
            .upper = upper(),
            .integer = {problem.integer.begin(), problem.integer.end()},
            .sense = problem.sense,
            .offset = problem.offset,
            .name = problem.name,
            .row_names = listed(problem.row_names, problem.row_count()),
            .column_names = listed(problem.column_names, problem.column_count())};
}

}  // namespace whittle
