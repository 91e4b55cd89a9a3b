// A random walk over solved grids, from one with shifted rows.
//
// Two rows of one band hold the same digits, in an order that differs by a permutation. Exchanging
// their cells along one of its cycles keeps each row's digits, and moves no digit out of its column
// or box. The same holds for two columns of one stack.

#include "sudoku/full_grid.hpp"

#include "sudoku/layout.hpp"

namespace whittle::sudoku::detail {
namespace {

constexpr int exchanges_per_cell = 2;

/// The rows of a grid, or its columns.
struct Lines {
    std::vector<std::uint8_t>& digits;
    int side;
    int line_step;
    int place_step;

    [[nodiscard]] std::uint8_t& at(int line, int place) const {
        return digits[line * line_step + place * place_step];
    }
};

void exchange_cycle(const Lines& lines, int first, int second, int start) {
    std::array<int, max_side + 1> place_in_first{};
    for (int place = 0; place < lines.side; ++place) place_in_first[lines.at(first, place)] = place;
    int place = start;
    do {
        std::swap(lines.at(first, place), lines.at(second, place));
        place = place_in_first[lines.at(first, place)];
    } while (place != start);
}

/// An order of the rows, or of the columns, that keeps those of a box together.
std::vector<int> line_order(int box, Random& random) {
    std::vector<int> order;
    for (const int band : random.permutation(box)) {
        for (const int line : random.permutation(box)) order.push_back(band * box + line);
    }
    return order;
}

}  // namespace

Grid random_full_grid(int box, Random& random) {
    Grid grid(box);
    const int side = grid.side();
    std::vector<std::uint8_t> digits = grid.digits();
    const Lines rows{digits, side, side, 1};
    const Lines columns{digits, side, 1, side};

    const std::vector<int> labels = random.permutation(side);
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            rows.at(row, column) = labels[(row % box * box + row / box + column) % side] + 1;
        }
    }
    for (int move = 0; move < exchanges_per_cell * side * side; ++move) {
        const int band = box * random.below(box);
        const int first = random.below(box);
        const int second = (first + 1 + random.below(box - 1)) % box;
        const Lines& lines = random.below(2) == 0 ? rows : columns;
        exchange_cycle(lines, band + first, band + second, random.below(side));
    }
    const std::vector<int> row_order = line_order(box, random);
    const std::vector<int> column_order = line_order(box, random);
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            grid.set({row, column}, rows.at(row_order[row], column_order[column]));
        }
    }
    return grid;
}

}  // namespace whittle::sudoku::detail
