#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

namespace whittle::detail::simplex {

/// Results of this size or less are rounding errors, and are dropped.
inline constexpr double negligible = 1e-14;

/// A full array of values with a list of the places that may be nonzero, each listed once.
struct SparseVector {
    /// Stands for a listed value that has cancelled, so that it is not listed again.
    static constexpr double cancelled = 1e-100;

    std::vector<double> value{};  ///< has one spare place at the end, always zero
    std::vector<int> index{};
    int count = 0;

    void reset(int new_size) {
        value.assign(new_size + 1, 0.0);
        index.resize(new_size + 1);
        count = 0;
    }
    [[nodiscard]] int size() const { return static_cast<int>(value.size()) - 1; }
    [[nodiscard]] std::span<const int> nonzeros() const {
        return {index.data(), static_cast<std::size_t>(count)};
    }

    void clear() {
        if (4 * count > size()) {
            std::fill(value.begin(), value.end(), 0.0);
        } else {
            for (const int i : nonzeros()) value[i] = 0;
        }
        count = 0;
    }

    void add(int i, double amount) {
        const double old = value[i];
        index[count] = i;
        count += static_cast<int>(old == 0);
        const double sum = old + amount;
        value[i] = sum == 0 ? cancelled : sum;
    }

    void copy(const SparseVector& other) {
        clear();
        count = other.count;
        std::copy_n(other.index.begin(), count, index.begin());
        for (const int i : nonzeros()) value[i] = other.value[i];
    }

    /// Makes the list anew after `value` was written directly.
    void relist() {
        int listed = 0;
        const int end = size();
        for (int i = 0; i < end; ++i) {
            index[listed] = i;
            listed += static_cast<int>(value[i] != 0);
        }
        count = 0;
        for (int k = 0; k < listed; ++k) {
            const int i = index[k];
            if (std::abs(value[i]) > negligible) {
                index[count++] = i;
            } else {
                value[i] = 0;
            }
        }
    }

    [[nodiscard]] double squared_norm() const {
        double sum = 0;
        for (const int i : nonzeros()) sum += value[i] * value[i];
        return sum;
    }
};

/// One entry of a packed vector.
struct Nonzero {
    int index;
    double value;
};

}  // namespace whittle::detail::simplex
