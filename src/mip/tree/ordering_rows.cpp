#include "mip/tree/ordering_rows.hpp"

#include "presolve/symmetry/symmetries.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace whittle::detail::mip {
namespace {

using Images = std::map<int, int>;

constexpr int most_leaders = 20;
constexpr std::size_t most_rows = 50;
constexpr std::size_t most_digits = 12;
constexpr std::int64_t search_work = 30'000'000;

/// Each symmetry is given by the images of the binaries that it moves.
std::set<Images> find_symmetries(const Problem& problem, const Deadline& deadline) {
    const presolve::WorkingModel model(problem);
    const presolve::Deadlines deadlines{.outer = deadline};
    presolve::Budget budget(search_work, deadlines);
    presolve::Symmetries symmetries(model, budget);
    std::vector<int> open(problem.cost.size());
    std::iota(open.begin(), open.end(), 0);
    std::set<Images> found;
    for (int leaders = 0; leaders < most_leaders && !budget.exhausted(); ++leaders) {
        std::erase_if(open, [&](int j) {
            return !model.column(j).is_binary() || symmetries.class_of(j) < 0;
        });
        if (open.empty()) break;
        symmetries.orbit_among(open.front(), std::span(open).subspan(1), 0);
        for (Images& images : symmetries.column_images()) {
            std::erase_if(images,
                          [&](const auto& move) { return !model.column(move.first).is_binary(); });
            if (!images.empty() && found.size() < most_rows) found.insert(std::move(images));
        }
        symmetries.stabilize(open.front());
    }
    return found;
}

/// Where two columns trade places, the second comparison can never be the one that decides.
void add_row(const Images& images, RowSet& rows) {
    std::vector<std::pair<int, int>> digits;
    for (const auto& [j, image] : images) {
        if (digits.size() < most_digits && (j < image || images.at(image) != j))
            digits.emplace_back(j, image);
    }
    std::map<int, double> terms;
    double weight = std::ldexp(1.0, static_cast<int>(digits.size()));
    for (const auto& [j, image] : digits) {
        weight /= 2;
        terms[j] += weight;
        terms[image] -= weight;
    }
    for (const auto& [j, coefficient] : terms) rows.entries.push(j, coefficient);
    rows.end_row(0, infinity);
}

}  // namespace

void add_ordering_rows(Subproblem& model, const Deadline& deadline) {
    RowSet rows;
    for (const Images& images : find_symmetries(model.problem, deadline)) add_row(images, rows);
    model.append(rows);
}

}  // namespace whittle::detail::mip
