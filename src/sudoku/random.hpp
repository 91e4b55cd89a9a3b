#pragma once

#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace whittle::sudoku::detail {

/// SplitMix64. The standard library's distributions and shuffle differ between platforms, and a
/// seed must give the same puzzles everywhere.
class Random {
public:
    /// Each stream of each seed starts at an unrelated place.
    Random(std::uint64_t seed, std::uint64_t stream) : state_(mixed(mixed(seed) + stream)) {}

    /// From 0 to count - 1.
    int below(int count) {
        state_ += 0x9e3779b97f4a7c15;
        return static_cast<int>((mixed(state_) >> 32) * static_cast<std::uint64_t>(count) >> 32);
    }

    /// 0 to count - 1 in some order.
    std::vector<int> permutation(int count) {
        std::vector<int> order(count);
        std::iota(order.begin(), order.end(), 0);
        for (int k = count - 1; k > 0; --k) std::swap(order[k], order[below(k + 1)]);
        return order;
    }

private:
    static std::uint64_t mixed(std::uint64_t z) {
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
        z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
        return z ^ (z >> 31);
    }

    std::uint64_t state_;
};

}  // namespace whittle::sudoku::detail
