#include "sudoku/layout.hpp"

#include <whittle/error.hpp>
#include <whittle/sudoku.hpp>

#include <algorithm>
#include <ostream>

namespace whittle::sudoku {
namespace {

using namespace detail;

int checked_box(int box) {
    if (box >= min_box && box <= max_box) return box;
    throw Error("the box size is " + std::to_string(box) + ", but must be " +
                std::to_string(min_box) + " to " + std::to_string(max_box));
}

std::string name_of(Cell cell) {
    return "(" + std::to_string(cell.row + 1LL) + "," + std::to_string(cell.column + 1LL) + ")";
}

/// The clash of a cell with an earlier one, given that there is one.
Clash clash_at(const Grid& grid, Cell cell) {
    const int box = box_at(grid.box(), cell.row, cell.column);
    for (int index = 0;; ++index) {
        const Cell other{index / grid.side(), index % grid.side()};
        const bool sees = other.row == cell.row || other.column == cell.column ||
                          box_at(grid.box(), other.row, other.column) == box;
        if (sees && grid.at(other) == grid.at(cell)) return {other, cell, grid.at(cell)};
    }
}

}  // namespace

Grid::Grid(int box) : box_(checked_box(box)), digits_(static_cast<std::size_t>(side()) * side()) {}

int Grid::index_of(Cell cell) const {
    if (std::min(cell.row, cell.column) < 0 || std::max(cell.row, cell.column) >= side()) {
        throw Error("a grid of " + std::to_string(side()) + " rows has no cell " + name_of(cell));
    }
    if (digits_.empty()) throw Error("the grid was moved from");
    return cell.row * side() + cell.column;
}

int Grid::at(Cell cell) const { return digits_[index_of(cell)]; }

void Grid::set(Cell cell, int digit) {
    if (digit < 0 || digit > side()) {
        throw Error("a grid of " + std::to_string(side()) + " rows has no digit " +
                    std::to_string(digit));
    }
    digits_[index_of(cell)] = static_cast<std::uint8_t>(digit);
}

int Grid::filled() const {
    return static_cast<int>(std::ssize(digits_) - std::count(digits_.begin(), digits_.end(), 0));
}

std::optional<Clash> Grid::clash() const {
    DigitSets in_column{};
    DigitSets in_box{};
    for (int row = 0; row < side(); ++row) {
        const int start = index_of({row, 0});
        DigitSet in_row = 0;
        for (int column = 0, box = box_at(box_, row, 0); column < side(); ++box) {
            for (const int end = column + box_; column < end; ++column) {
                const DigitSet digit = only(digits_[start + column]) & ~only(0);
                if (((in_row | in_column[column] | in_box[box]) & digit) != 0) {
                    return clash_at(*this, {row, column});
                }
                in_row |= digit;
                in_column[column] |= digit;
                in_box[box] |= digit;
            }
        }
    }
    return std::nullopt;
}

bool Grid::solves(const Grid& puzzle) const {
    const auto fills = [](int digit, int given) {
        return digit != 0 && (given == 0 || given == digit);
    };
    return std::equal(digits_.begin(), digits_.end(), puzzle.digits_.begin(), puzzle.digits_.end(),
                      fills) &&
           !clash();
}

std::string to_string(const Grid& grid) {
    std::string text(grid.digits().size(), '.');
    std::transform(grid.digits().begin(), grid.digits().end(), text.begin(),
                   [](int digit) { return symbols[digit]; });
    return text;
}

std::string to_string(const Clash& clash) {
    return "cells " + name_of(clash.first) + " and " + name_of(clash.second) + " both hold " +
           std::to_string(clash.digit);
}

std::ostream& operator<<(std::ostream& out, const Grid& grid) {
    std::string rule;
    for (int box = 0; box < grid.box(); ++box) rule += "+" + std::string(2 * grid.box() + 1, '-');
    rule += "+\n";
    for (int row = 0; row < grid.side(); ++row) {
        if (row % grid.box() == 0) out << rule;
        for (int column = 0; column < grid.side(); ++column) {
            if (column % grid.box() == 0) out << "| ";
            out << symbols[grid.at({row, column})] << ' ';
        }
        out << "|\n";
    }
    return out << rule;
}

}  // namespace whittle::sudoku
