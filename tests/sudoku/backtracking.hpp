#pragma once

// An oracle that owes nothing to models, presolve or the library's own Grid.

#include <algorithm>
#include <cstdint>
#include <vector>

namespace whittle::test {

class Backtracking {
public:
    /// The givens must not clash.
    Backtracking(int box, const std::vector<std::uint8_t>& digits)
        : box_(box), side_(box * box), digits_(digits.begin(), digits.end()), used_(3 * side_) {
        for (int cell = 0; cell < side_ * side_; ++cell) {
            if (digits_[cell] != 0) toggle(cell, digits_[cell]);
        }
    }

    int solutions(int limit = 2) {
        int best = -1;
        int fewest = side_ + 1;
        for (int cell = 0; cell < side_ * side_ && fewest > 1; ++cell) {
            if (digits_[cell] != 0) continue;
            const int choices = side_ - __builtin_popcountll(seen(cell));
            if (choices < fewest) {
                fewest = choices;
                best = cell;
            }
        }
        if (best < 0) return 1;
        int found = 0;
        for (int digit = 1; digit <= side_ && found < limit; ++digit) {
            if ((seen(best) >> digit & 1) != 0) continue;
            toggle(best, digits_[best] = digit);
            found += solutions(limit - found);
            toggle(best, digit);
            digits_[best] = 0;
        }
        return found;
    }

    /// How many of the cells from `cell` on can hold a digit at once. For 4 by 4 only: it is slow.
    int most_cells(int cell = 0) {
        if (cell == side_ * side_) return 0;
        if (digits_[cell] != 0) return 1 + most_cells(cell + 1);
        int most = 0;
        for (int digit = 1; digit <= side_; ++digit) {
            if ((seen(cell) >> digit & 1) != 0) continue;
            toggle(cell, digit);
            most = std::max(most, 1 + most_cells(cell + 1));
            toggle(cell, digit);
        }
        return most >= side_ * side_ - cell - 1 ? most : std::max(most, most_cells(cell + 1));
    }

private:
    [[nodiscard]] int box_of(int cell) const {
        return cell / side_ / box_ * box_ + cell % side_ / box_;
    }

    [[nodiscard]] std::uint64_t seen(int cell) const {
        return used_[cell / side_] | used_[side_ + cell % side_] | used_[2 * side_ + box_of(cell)];
    }

    void toggle(int cell, int digit) {
        for (const int unit : {cell / side_, side_ + cell % side_, 2 * side_ + box_of(cell)}) {
            used_[unit] ^= std::uint64_t{1} << digit;
        }
    }

    int box_;
    int side_;
    std::vector<int> digits_;
    std::vector<std::uint64_t> used_;
};

}  // namespace whittle::test
