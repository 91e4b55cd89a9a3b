#pragma once

#include <string>

namespace whittle::test {

/// Singles alone solve it.
inline const std::string teaching =
    "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";
inline const std::string teaching_solution =
    "534678912672195348198342567859761423426853791713924856961537284287419635345286179";

/// Arto Inkala's "AI Escargot".
inline const std::string escargot =
    "1....7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3..";
inline const std::string escargot_solution =
    "162857493534129678789643521475312986913586742628794135356478219241935867897261354";

/// No two givens clash, but the first row's 4 must go in a column that has one.
inline const std::string unsolvable_4x4 = "123............4";

/// The teaching puzzle with a second 5 in its first row.
inline const std::string clashing = "53..7.5" + teaching.substr(7);

}  // namespace whittle::test
