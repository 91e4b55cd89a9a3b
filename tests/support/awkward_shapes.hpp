#pragma once

// Models that take quadratic time, or a stack as deep as the model, from a careless presolver.

#include <whittle/builder.hpp>

#include <string_view>
#include <vector>

namespace whittle::test {

class ShapeBuilder : public ModelBuilder {
public:
    /// n columns in [0, upper] that minimize, or maximize, a sum with unequal weights.
    ShapeBuilder(int n, double upper, bool integer, Sense sense) : count(n) {
        for (int j = 0; j < n; ++j) x.push_back(add_column({.upper = upper, .integer = integer}));
        if (sense == Sense::Minimize) {
            minimize(weighted(97));
        } else {
            maximize(weighted(97));
        }
    }

    [[nodiscard]] Expression weighted(int period) const {
        Expression sum;
        for (int j = 0; j < count; ++j) sum += (1 + j % period) * x[j];
        return sum;
    }

    /// A row for each two neighbours.
    template <class Link>
    ShapeBuilder& chain(const Link& link) {
        for (int j = 0; j + 1 < count; ++j) add_row(link(x[j], x[j + 1]));
        return *this;
    }

    int count;
    std::vector<Column> x;
};

inline Model doubleton_chain(int n) {
    ShapeBuilder b(n, 1, false, Sense::Minimize);
    b.chain([](Column p, Column q) { return p + q == 1; }).add_row(b.weighted(5) >= n);
    return b.build();
}

inline Model dense_row(int n) {
    ShapeBuilder b(n, 1, false, Sense::Maximize);
    b.add_row(b.weighted(13) == n);
    return b.build();
}

inline Model dense_binary_row(int n) {
    ShapeBuilder b(n, 1, true, Sense::Maximize);
    b.add_row(b.weighted(1) <= 1);
    b.add_row(b.weighted(13) >= 2);
    return b.build();
}

inline Model dense_column(int n) {
    ShapeBuilder b(n, 9, false, Sense::Minimize);
    const Column hub = b.add_column({.upper = 2});
    for (int j = 0; j + 1 < n; ++j) b.add_row(b.x[j] + b.x[j + 1] + (1 + j % 3) * hub == 9);
    return b.build();
}

/// Each row in turn tightens the bound of the one column that is in them all.
inline Model rising_star(int n) {
    ShapeBuilder b(n, infinity, false, Sense::Minimize);
    const Column hub = b.add_column();
    for (int j = 0; j < n; ++j) b.add_row(hub - b.x[j] == j);
    return b.build();
}

inline Model equal_rows(int n) {
    ShapeBuilder b(4, 9, false, Sense::Maximize);
    for (int i = 0; i < n; ++i) b.add_row(b.weighted(3) <= 20 + i % 7);
    return b.build();
}

/// Each fixed column fixes the next, and all are in one more row.
inline Model falling_dominoes(int n) {
    ShapeBuilder b(n, 1, true, Sense::Maximize);
    b.chain([](Column p, Column q) { return 3 * q - 2 * p <= 2; }).add_row(b.weighted(5) <= n);
    return b.build();
}

inline Model implication_chain(int n) {
    ShapeBuilder b(n, 1, true, Sense::Maximize);
    b.chain([](Column p, Column q) { return q <= p; }).add_row(b.weighted(5) <= n);
    return b.build();
}

/// Around each triangle the bounds close in by one unit a turn, from a range of 1e9.
inline Model creeping_bounds(int n, bool integer) {
    ShapeBuilder b(n, 1e9, integer, Sense::Maximize);
    for (int j = 0; j + 2 < n; j += 3) {
        for (int k = 0; k < 3; ++k) b.add_row(b.x[j + k] + 1 <= b.x[j + (k + 1) % 3]);
    }
    return b.build();
}

struct AwkwardShape {
    std::string_view name;
    Model (*make)(int n);
};

inline std::vector<AwkwardShape> awkward_shapes() {
    return {{"doubleton_chain", doubleton_chain},
            {"dense_row", dense_row},
            {"dense_binary_row", dense_binary_row},
            {"dense_column", dense_column},
            {"rising_star", rising_star},
            {"equal_rows", equal_rows},
            {"falling_dominoes", falling_dominoes},
            {"implication_chain", implication_chain},
            {"creeping_reals", [](int n) { return creeping_bounds(n, false); }},
            {"creeping_integers", [](int n) { return creeping_bounds(n, true); }}};
}

}  // namespace whittle::test
