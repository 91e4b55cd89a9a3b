#pragma once

#include "support/planted_models.hpp"

#include <cmath>
#include <numeric>

namespace whittle::test {

/// The same model with its rows and columns in a random order, and its rows and continuous columns
/// scaled by factors of up to `decades` powers of ten either way. The optimum is unchanged.
inline Model rescaled_and_shuffled(const Model& model, int decades, int seed) {
    Dice dice(seed);
    const auto order = [&](int count) {
        std::vector<int> places(count);
        std::iota(places.begin(), places.end(), 0);
        for (int k = count - 1; k > 0; --k) std::swap(places[k], places[dice.between(0, k)]);
        return places;
    };
    const auto factor = [&] {
        return std::pow(10.0, dice.between(-10 * decades, 10 * decades) / 10.0);
    };
    const std::vector<int> row_at = order(model.size().rows);
    const std::vector<int> column_at = order(model.size().columns);

    ModelData data = model.data();
    data.row_names.clear();
    data.column_names.clear();
    std::vector<double> row_factor;
    for (int i = 0; i < model.size().rows; ++i) {
        row_factor.push_back(factor());
        data.row_lower[row_at[i]] = model.row_lower()[i] * row_factor[i];
        data.row_upper[row_at[i]] = model.row_upper()[i] * row_factor[i];
    }
    std::vector<Eigen::Triplet<double>> entries;
    const auto matrix = model.matrix();
    for (int j = 0; j < model.size().columns; ++j) {
        const double scale = model.is_integer(Column(j)) ? 1 : factor();
        data.integer[column_at[j]] = model.is_integer(Column(j));
        data.cost[column_at[j]] = model.cost()[j] * scale;
        data.lower[column_at[j]] = model.lower()[j] / scale;
        data.upper[column_at[j]] = model.upper()[j] / scale;
        for (Model::MatrixView::InnerIterator it(matrix, j); it; ++it) {
            entries.emplace_back(row_at[it.row()], column_at[j],
                                 it.value() * scale * row_factor[it.row()]);
        }
    }
    data.matrix.setFromTriplets(entries.begin(), entries.end());
    return Model(data);
}

}  // namespace whittle::test
