// A model from Eigen data: the cheapest diet of three foods that has enough of two nutrients.

#include <whittle/whittle.hpp>

#include <iostream>

int main() {
    Eigen::MatrixXd nutrients(2, 3);
    nutrients.row(0) << 2, 1, 1;
    nutrients.row(1) << 1, 3, 1;

    // What is left out takes its default: x >= 0, no upper sides, minimize.
    const whittle::Model model({.matrix = nutrients.sparseView(),
                                .cost = Eigen::Vector3d(3, 4, 5),
                                .row_lower = Eigen::Vector2d(8, 9)});

    const whittle::Result result = whittle::solve(model);
    const whittle::Solution& best = result.solution;
    std::cout << to_string(result.status) << " at " << result.objective << '\n'
              << "x:             " << best.x.transpose() << '\n'
              << "Ax:            " << (model.matrix() * best.x).transpose() << '\n'
              << "row duals:     " << best.row_duals.transpose() << '\n'
              << "reduced costs: " << best.reduced_costs.transpose() << '\n';
}
