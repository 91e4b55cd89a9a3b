#include "support/errors.hpp"

#include <whittle/builder.hpp>

#include <cmath>

namespace whittle {

TEST(Builder, SumsRepeatedColumnsAndMovesConstants) {
    ModelBuilder builder;
    const auto x = builder.add_column({.name = "x", .upper = 40, .integer = true});
    const auto y = builder.add_column();
    builder.add_row("r", 2 * x + y + x + 4 <= y + 10);
    builder.add_row(between(1, x - y / 2 + 1, 3));
    builder.add_row(5 <= y);
    builder.add_row(x - y == 0);
    builder.maximize(5 * x + 11 * y - 2);
    const Model model = builder.build();

    EXPECT_EQ(model.size(), (Size{4, 2, 6}));
    EXPECT_EQ(model.matrix().coeff(0, 0), 3);
    EXPECT_EQ(model.matrix().coeff(1, 1), -0.5);
    EXPECT_EQ(model.row_lower(), Eigen::Vector4d(-infinity, 0, 5, 0));
    EXPECT_EQ(model.row_upper(), Eigen::Vector4d(6, 2, infinity, 0));
    EXPECT_EQ(model.objective(Eigen::Vector2d(1, 1)), 14);
    EXPECT_EQ(model.sense(), Sense::Maximize);
    EXPECT_EQ(model.name(y), "C1");
    EXPECT_EQ(model.find_row("r"), Row(0));
    EXPECT_EQ(model.integer_count(), 1);
}

TEST(Builder, RefusesBadInputAndStaysWhole) {
    ModelBuilder builder;
    ModelBuilder other;
    const auto x = builder.add_column({.name = "x"});
    const auto foreign = other.add_column();
    EXPECT_ERROR(builder.add_row("r", x + foreign <= 1),
                 "row r: it uses a column of another builder");
    EXPECT_ERROR(builder.add_row("r", NAN * x <= 1), "row r: the coefficient of x is NaN");
    EXPECT_ERROR(builder.add_row("r", x <= NAN), "row r: the upper bound is NaN");
    EXPECT_ERROR(builder.add_column({.name = "y", .lower = infinity}), "column y: the lower bound");
    EXPECT_ERROR(builder.minimize(Column(7)), "there is no column 7");
    EXPECT_EQ(builder.build().size(), (Size{0, 1, 0}));
    builder.add_column({.name = "x"});
    EXPECT_ERROR(builder.build(), "two columns are named 'x'");
}

}  // namespace whittle
