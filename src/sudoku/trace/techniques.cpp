// Players' names for presolve's steps. The rule alone does not decide: after y = 1 - x a row of the
// model may hold candidates from far away, so each name is checked against the grid.

#include "sudoku/trace/techniques.hpp"

#include "sudoku/layout.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

namespace whittle::sudoku::detail {
namespace {

/// A row of the model, which is a cell, or a digit in a row, column or box.
struct Unit {
    enum Class { OfCell, OfRow, OfColumn, OfBox };

    Class kind;
    int first;   // the cell's row, or the number of the house
    int second;  // the cell's column, or the digit less 1

    [[nodiscard]] Candidate member(int box, int k) const {
        if (kind == OfCell) return {{first, second}, k + 1};
        if (kind == OfRow) return {{first, k}, second + 1};
        if (kind == OfColumn) return {{k, first}, second + 1};
        return {{first / box * box + k / box, first % box * box + k % box}, second + 1};
    }

    [[nodiscard]] std::string house() const {
        return (kind == OfRow      ? "row "
                : kind == OfColumn ? "column "
                                   : "box ") +
               std::to_string(first + 1);
    }
};

std::string cell_text(Cell cell) {
    return "r" + std::to_string(cell.row + 1) + "c" + std::to_string(cell.column + 1);
}

std::string digit_text(int digit) { return {symbols[digit]}; }

std::string claim(Candidate candidate, bool holds) {
    return cell_text(candidate.cell) + (holds ? " is " : " is not ") + digit_text(candidate.digit);
}

bool has(const std::vector<Candidate>& candidates, Candidate wanted) {
    return std::find(candidates.begin(), candidates.end(), wanted) != candidates.end();
}

struct Wording {
    std::string technique;
    std::string text;
};

class Namer {
public:
    Namer(const Move& move, const Step& step, const Grid& before, const std::vector<bool>& open)
        : move_(move), step_(step), before_(before), open_(open) {}

    [[nodiscard]] Wording name(const Grid& puzzle) const {
        const std::string_view rule = step_.rule.name();
        if (rule == "probing") return forcing_chain();
        if (rule == "fixed_column") {
            const Candidate fixed = candidate_of(before_, step_.columns[0]);
            if (puzzle.at(fixed.cell) == fixed.digit) return {"given", claim(fixed, true)};
            if (before_.at(fixed.cell) == fixed.digit) {
                return {"placement",
                        "The " + digit_text(fixed.digit) + " goes into " + cell_text(fixed.cell)};
            }
        }
        if (rule == "doubleton_equation" && !changes_grid()) return pair();
        if (rule == "contained_partition" && changes_grid()) return locked_candidates();
        if (!changes_grid()) return {"bookkeeping", tidying()};
        if (step_.kind == StepKind::Choice) return {"choice", "Presolve picks a way: " + effect()};
        if (const std::optional<Unit> subject = unit(0)) {
            if (const std::optional<Wording> found = elimination(*subject)) return *found;
            if (const std::optional<Wording> found = single(*subject)) return *found;
            if (const std::optional<Wording> found = locked_pair(*subject)) return *found;
        }
        if (step_.premise_rows > 0 && !unit(0)) return {"given", "The givens are put in place"};
        return {"chain", "By the ties between candidates, " + effect()};
    }

private:
    [[nodiscard]] bool changes_grid() const {
        return !move_.placed.empty() || !move_.ruled_out.empty();
    }

    /// The step's k-th premise, unless it has none or that is the row of the givens.
    [[nodiscard]] std::optional<Unit> unit(int k) const {
        const int side = before_.side();
        if (k >= step_.premise_rows || step_.rows[k].index() >= 4 * side * side) {
            return std::nullopt;
        }
        const int i = step_.rows[k].index();
        return Unit{static_cast<Unit::Class>(i / (side * side)), i / side % side, i % side};
    }

    [[nodiscard]] std::vector<Candidate> open_in(const Unit& unit) const {
        std::vector<Candidate> found;
        for (int k = 0; k < before_.side(); ++k) {
            const Candidate member = unit.member(before_.box(), k);
            if (open_[column_of(before_, member).index()]) found.push_back(member);
        }
        return found;
    }

    [[nodiscard]] std::optional<Candidate> placed_in(const Unit& unit) const {
        for (int k = 0; k < before_.side(); ++k) {
            const Candidate member = unit.member(before_.box(), k);
            if (before_.at(member.cell) == member.digit) return member;
        }
        return std::nullopt;
    }

    /// The first of the move's results, and how many more there are.
    [[nodiscard]] std::string effect() const {
        const bool places = !move_.placed.empty();
        const std::size_t more = move_.placed.size() + move_.ruled_out.size() - 1;
        return claim(places ? move_.placed[0] : move_.ruled_out[0], places) + following(more);
    }

    [[nodiscard]] static std::string following(std::size_t more) {
        if (more == 0) return {};
        return "; " + std::to_string(more) + (more == 1 ? " more follows" : " more follow");
    }

    [[nodiscard]] std::string tidying() const {
        const std::optional<Unit> subject = unit(0);
        if (step_.rule.name() == "fixed_column") {
            const Candidate fixed = candidate_of(before_, step_.columns[0]);
            return "Candidate " + digit_text(fixed.digit) + " leaves " + cell_text(fixed.cell);
        }
        if (!subject || !placed_in(*subject)) return "Only the model gets simpler";
        return subject->kind == Unit::OfCell
                   ? cell_text(placed_in(*subject)->cell) + " has its digit"
                   : "The " + digit_text(subject->second + 1) + " of " + subject->house() +
                         " is in place";
    }

    [[nodiscard]] std::optional<Wording> elimination(const Unit& unit) const {
        const std::optional<Candidate> placed = placed_in(unit);
        if (!placed) return std::nullopt;
        return Wording{"elimination", claim(*placed, true) +
                                          (unit.kind == Unit::OfCell
                                               ? ", so it is no other digit"
                                               : ", so no other cell of " + unit.house() + " is")};
    }

    [[nodiscard]] std::optional<Wording> single(const Unit& unit) const {
        const std::vector<Candidate> open = open_in(unit);
        if (open.size() != 1 || !has(move_.placed, open[0])) {
            return std::nullopt;
        }
        const std::string cell = cell_text(open[0].cell);
        const std::string digit = digit_text(open[0].digit);
        if (unit.kind == Unit::OfCell) {
            return Wording{"naked single", cell + " can only be " + digit};
        }
        return Wording{"hidden single",
                       cell + " is the only place for " + digit + " in " + unit.house()};
    }

    [[nodiscard]] Wording pair() const {
        const std::optional<Unit> subject = unit(0);
        const std::vector<Candidate> open = subject ? open_in(*subject) : std::vector<Candidate>{};
        if (open.size() != 2 || placed_in(*subject)) return {"chain", tie()};
        return {subject->kind == Unit::OfCell ? "bivalue cell" : "conjugate pair",
                either(*subject, open)};
    }

    [[nodiscard]] static std::string either(const Unit& unit, const std::vector<Candidate>& two) {
        if (unit.kind == Unit::OfCell) {
            return claim(two[0], true) + " or " + digit_text(two[1].digit);
        }
        return "The " + digit_text(two[0].digit) + " of " + unit.house() + " is in " +
               cell_text(two[0].cell) + " or in " + cell_text(two[1].cell);
    }

    /// Two candidates with y = 1 - x use up a row that has them both.
    [[nodiscard]] std::optional<Wording> locked_pair(const Unit& unit) const {
        std::vector<Candidate> left = open_in(unit);
        const auto is_ruled_out = [&](Candidate each) { return has(move_.ruled_out, each); };
        if (std::erase_if(left, is_ruled_out) == 0 || left.size() != 2 || !move_.placed.empty()) {
            return std::nullopt;
        }
        return Wording{"locked pair", either(unit, left) + ", since those two are tied"};
    }

    /// The step's substitution of one candidate by another.
    [[nodiscard]] std::string tie() const {
        for (const Reduction& reduction : step_.reductions) {
            if (reduction.kind != Reduction::Kind::SubstituteColumn) continue;
            const Term& term = reduction.terms[0];
            if (reduction.terms.size() > 1 || reduction.value != (term.coefficient < 0 ? 1 : 0)) {
                break;
            }
            return claim(candidate_of(before_, *reduction.column), true) + " exactly when " +
                   claim(candidate_of(before_, term.column), term.coefficient > 0);
        }
        return "Candidates are tied together";
    }

    [[nodiscard]] Wording locked_candidates() const {
        const std::optional<Unit> inner = unit(0);
        const std::optional<Unit> outer = unit(1);
        if (inner && outer && inner->kind != Unit::OfCell && outer->kind != Unit::OfCell) {
            const std::vector<Candidate> within = open_in(*inner);
            const std::vector<Candidate> around = open_in(*outer);
            const auto is_around = [&](Candidate candidate) { return has(around, candidate); };
            if (std::all_of(within.begin(), within.end(), is_around)) {
                return {"locked candidates", "The " + digit_text(inner->second + 1) + " of " +
                                                 inner->house() + " lies in " + outer->house() +
                                                 ", so the rest of " + outer->house() +
                                                 " has none"};
            }
        }
        return {"locked candidates", "By the ties between candidates, " + effect()};
    }

    [[nodiscard]] Wording forcing_chain() const {
        if (step_.reductions.empty()) return {"forcing chain", {}};
        const Reduction& first = step_.reductions[0];
        const Candidate tried = candidate_of(before_, step_.columns[0]);
        if (first.kind == Reduction::Kind::SubstituteColumn) return {"forcing chain", tie()};
        const bool holds = first.kind == Reduction::Kind::SetLower;
        if (first.column == step_.columns[0]) {
            return {"forcing chain", "Suppose " + claim(tried, !holds) +
                                         ": the puzzle breaks, so " + claim(tried, holds)};
        }
        return {"forcing chain", "Whether or not " + claim(tried, true) + ", " +
                                     claim(candidate_of(before_, *first.column), holds)};
    }

    const Move& move_;
    const Step& step_;
    const Grid& before_;
    const std::vector<bool>& open_;
};

}  // namespace

void name_move(Move& move, const Step& step, const Grid& puzzle, const Grid& before,
               const std::vector<bool>& open) {
    Wording wording = Namer(move, step, before, open).name(puzzle);
    move.technique = std::move(wording.technique);
    move.text = std::move(wording.text);
}

}  // namespace whittle::sudoku::detail
