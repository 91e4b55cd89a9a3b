#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace whittle::sudoku::detail {

inline constexpr int min_box = 2;
inline constexpr int max_box = 6;
inline constexpr int max_side = max_box * max_box;

/// The character of each digit, from 0 for an empty cell.
inline constexpr std::string_view symbols = ".123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ@";

/// A set of digits: digit k is bit k.
using DigitSet = std::uint64_t;

/// The digits in each row, in each column, or in each box.
using DigitSets = std::array<DigitSet, max_side>;

constexpr DigitSet only(int digit) { return DigitSet{1} << digit; }

/// The number of the box that holds a cell, counted row by row.
constexpr int box_at(int box, int row, int column) { return row / box * box + column / box; }

}  // namespace whittle::sudoku::detail
