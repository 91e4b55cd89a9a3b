#pragma once

// Small random models made of copies of one part, such as bins or machines.

#include "support/planted_models.hpp"

#include <whittle/builder.hpp>
#include <whittle/model.hpp>

#include <vector>

namespace whittle::test {

enum class Likeness {
    Exact,
    Near,  ///< one cost, bound, side or coefficient of one copy differs
};

/// Each item is a binary in every copy, and a row over the copies takes one of them, or at most
/// one. The rows within a copy may reach into the next, and then only rotations are symmetries.
inline Model symmetric_model(int seed, Likeness likeness) {
    Dice dice(seed);
    const int copies = dice.between(2, 4);
    const int items = dice.between(1, 12 / copies - 1);
    const int width = items + 1;
    const int rows_per_copy = dice.between(1, 3);
    const int columns = copies * width;
    const int rows = items + copies * rows_per_copy;
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(rows, columns);
    ModelData data{.cost = Eigen::VectorXd(columns),
                   .row_lower = Eigen::VectorXd::Constant(rows, -infinity),
                   .row_upper = Eigen::VectorXd(rows),
                   .lower = Eigen::VectorXd::Zero(columns),
                   .upper = Eigen::VectorXd::Ones(columns),
                   .integer = std::vector<bool>(columns, true)};
    for (int k = 0; k < width; ++k) {
        const double cost = dice.pick({0, 0, 1, -1, -2, 3});
        for (int copy = 0; copy < copies; ++copy) data.cost[copy * width + k] = cost;
        if (k == items) break;
        // With the sign -1, the row takes the binaries that are 0.
        const double sign = dice.chance(85) ? 1 : -1;
        for (int copy = 0; copy < copies; ++copy) matrix(k, copy * width + k) = sign;
        data.row_upper[k] = sign > 0 ? 1 : 1 - copies;
        if (dice.chance(65)) data.row_lower[k] = data.row_upper[k];
    }
    for (int r = 0; r < rows_per_copy; ++r) {
        const int first = items + r * copies;
        data.row_upper.segment(first, copies).setConstant(dice.between(0, 4));
        for (int left = dice.between(2, 4); left > 0; --left) {
            const int k = dice.between(0, dice.chance(20) ? 2 * width - 1 : items);
            const double value = k == items ? dice.pick({-1, -3, -5}) : dice.pick({1, 1, 2, 3, -1});
            for (int copy = 0; copy < copies; ++copy)
                matrix(first + copy, (copy * width + k) % columns) = value;
        }
    }
    if (likeness == Likeness::Near) {
        const int j = dice.between(0, columns - 1);
        const int i = dice.between(items, rows - 1);
        switch (dice.between(0, 3)) {
            case 0: data.cost[j] -= 1; break;
            case 1: data.upper[j] = dice.pick({0, 2}); break;
            case 2: data.row_upper[i] += dice.pick({1, -1}); break;
            default: matrix(i, j) += dice.pick({1, -1});
        }
    }
    data.matrix = matrix.sparseView();
    return Model(data);
}

/// Each customer is served by one vehicle at most, in one of several ways, so that its row holds
/// several orbits. Some ways are written as their complements, and some exclude others.
inline Model vehicle_model(int seed, Likeness likeness) {
    Dice dice(seed);
    const int vehicles = dice.between(2, 4);
    ModelBuilder builder;
    std::vector<std::vector<Expression>> ways(vehicles);
    std::vector<Expression> loads(vehicles);
    Expression cost;
    for (int customer = dice.between(2, 4); customer > 0; --customer) {
        Expression served;
        for (int way = dice.between(1, 3); way > 0; --way) {
            const double weight = dice.between(1, 3);
            const double price = -dice.between(1, 3);
            const bool is_complement = dice.chance(15);
            for (int v = 0; v < vehicles; ++v) {
                const Column x = builder.add_column({.upper = 1, .integer = true});
                ways[v].push_back(is_complement ? 1 - x : Expression(x));
                served += ways[v].back();
                loads[v] += weight * ways[v].back();
                cost += price * ways[v].back();
            }
        }
        builder.add_row(dice.chance(40) ? served == 1 : served <= 1);
    }
    const int last_way = static_cast<int>(ways[0].size()) - 1;
    const int capacity = dice.between(2, 5);
    for (const Expression& load : loads) builder.add_row(load <= capacity);
    for (int conflict = dice.between(0, 3); conflict > 0; --conflict) {
        const int a = dice.between(0, last_way);
        const int b = dice.between(0, last_way);
        const int shift = dice.chance(30) ? 1 : 0;
        for (int v = 0; v < vehicles; ++v)
            builder.add_row(ways[v][a] + ways[(v + shift) % vehicles][b] <= 1);
    }
    if (likeness == Likeness::Near) cost -= ways.back()[dice.between(0, last_way)];
    builder.minimize(cost);
    return builder.build();
}

/// The models side by side, with no row or column in common, as a minimization.
inline Model side_by_side(const std::vector<Model>& parts) {
    Size size;
    for (const Model& part : parts) {
        size.rows += part.size().rows;
        size.columns += part.size().columns;
    }
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(size.rows, size.columns);
    ModelData data{.cost = Eigen::VectorXd(size.columns),
                   .row_lower = Eigen::VectorXd(size.rows),
                   .row_upper = Eigen::VectorXd(size.rows),
                   .lower = Eigen::VectorXd(size.columns),
                   .upper = Eigen::VectorXd(size.columns)};
    int i = 0;
    int j = 0;
    for (const Model& part : parts) {
        const int rows = part.size().rows;
        const int columns = part.size().columns;
        const double sign = part.sense() == Sense::Minimize ? 1 : -1;
        matrix.block(i, j, rows, columns) = Eigen::MatrixXd(part.matrix());
        data.offset += sign * part.offset();
        data.cost.segment(j, columns) = sign * part.cost();
        data.lower.segment(j, columns) = part.lower();
        data.upper.segment(j, columns) = part.upper();
        data.row_lower.segment(i, rows) = part.row_lower();
        data.row_upper.segment(i, rows) = part.row_upper();
        for (int k = 0; k < columns; ++k) data.integer.push_back(part.is_integer(Column(k)));
        i += rows;
        j += columns;
    }
    data.matrix = matrix.sparseView();
    return Model(data);
}

}  // namespace whittle::test
