#pragma once

#include <whittle/expression.hpp>
#include <whittle/model.hpp>

#include <memory>
#include <string>

namespace whittle {

struct ColumnSpec {
    std::string name{};
    double lower = 0;
    double upper = infinity;
    bool integer = false;
};

/// Builds a model a column and a row at a time. A call that throws Error (NaN, an infinite
/// coefficient, a column of another builder) leaves the builder as it was.
class ModelBuilder {
public:
    explicit ModelBuilder(std::string name = {});
    ModelBuilder(ModelBuilder&&) noexcept;
    ModelBuilder& operator=(ModelBuilder&&) noexcept;
    ~ModelBuilder();

    Column add_column(const ColumnSpec& column = {});
    Row add_row(const Constraint& constraint);
    Row add_row(const std::string& name, const Constraint& constraint);

    /// Each replaces the objective. Without one, the model minimizes 0.
    void minimize(const Expression& objective);
    void maximize(const Expression& objective);

    /// Throws Error on a repeated name. The builder can go on afterwards.
    [[nodiscard]] Model build() const;

private:
    struct State;
    [[nodiscard]] State& state() const;
    void require_usable(const Expression& expression, const std::string& place) const;
    void set_objective(Sense sense, const Expression& objective);

    std::unique_ptr<State> state_;
};

}  // namespace whittle
