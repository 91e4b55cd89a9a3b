#pragma once

#include <whittle/types.hpp>

#include <vector>

namespace whittle {

/// A sum of terms and a constant, such as `3 * x + 7 * y - 1`. A column may occur more than once.
class Expression {
public:
    Expression() = default;
    Expression(double constant) : constant_(constant) {}
    Expression(Column column) : terms_{{column, 1.0}} {}

    Expression& operator+=(const Expression& other);
    Expression& operator-=(const Expression& other);
    Expression& operator*=(double factor);

    [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
    [[nodiscard]] double constant() const { return constant_; }

private:
    std::vector<Term> terms_;
    double constant_ = 0;
};

Expression operator+(Expression left, const Expression& right);
Expression operator-(Expression left, const Expression& right);
Expression operator-(Expression expression);
Expression operator*(double factor, Expression expression);
Expression operator*(Expression expression, double factor);
Expression operator/(Expression expression, double divisor);

/// lower <= expression <= upper
struct Constraint {
    double lower = -infinity;
    Expression expression{};
    double upper = infinity;
};

/// Between two bare columns `x == y` compares the handles; the row is `x - y == 0`.
Constraint operator<=(Expression left, const Expression& right);
Constraint operator>=(Expression left, const Expression& right);
Constraint operator==(Expression left, const Expression& right);
Constraint between(double lower, Expression expression, double upper);

}  // namespace whittle
