#pragma once

#include <cstdint>

namespace whittle::detail {

/// Which of the two bounds of a column or a row.
enum class Side : std::uint8_t { Lower, Upper };

constexpr Side opposite(Side side) { return side == Side::Lower ? Side::Upper : Side::Lower; }

/// For arrays that hold one thing for each side.
constexpr int place_of(Side side) { return static_cast<int>(side); }

/// The direction in which that bound lies: -1 for the lower, +1 for the upper.
constexpr double direction(Side side) { return side == Side::Lower ? -1.0 : 1.0; }

/// The bound of x at which coefficient * x reaches its own bound on `side`.
constexpr Side through(double coefficient, Side side) {
    return coefficient > 0 ? side : opposite(side);
}

inline constexpr Side both_sides[] = {Side::Lower, Side::Upper};

}  // namespace whittle::detail
