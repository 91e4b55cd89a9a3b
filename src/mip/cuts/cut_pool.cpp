#include "mip/cuts/cut_pool.hpp"

#include "mip/tolerances.hpp"
#include "propagation/row_arithmetic.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace whittle::detail::mip {
namespace {

/// No two cuts of one round are closer to parallel than this.
constexpr double largest_cosine = 0.7;

/// Only so many chosen cuts are compared through one column, which keeps the choice linear in time.
constexpr std::size_t most_compared = 200;

/// Cuts inherit the rounding error of the model's largest terms, such as a big-M. One that is too
/// tight by 1e-9 can already make the LP of the optimum infeasible.
double rounding_margin(const propagation::Propagator& rows, std::span<const double> x) {
    double largest = 0;
    for (int k = 0; k < rows.inequality_count(); ++k) {
        for (const propagation::Propagator::InequalityTerm& term : rows.terms_of(k)) {
            largest = std::max(
                largest, std::abs(term.coefficient) * std::max(1.0, std::abs(x[term.column])));
        }
    }
    return Tolerance::accumulated * largest < Tolerance::harmless
               ? 0.0
               : std::min(10 * Tolerance::rounding * largest, Tolerance::cut_depth / 2);
}

}  // namespace

CutPool::CutPool(const Domain& domain, std::span<const double> x)
    : domain_(domain), x_(x), margin_(rounding_margin(domain.rows(), x)) {}

/// Fills `entries_`. A term that is left out is replaced by its least value.
double CutPool::drop_small_entries(const SparseSum& terms, double limit) {
    double largest = 0;
    for (const int j : terms.indices()) {
        if (!domain_.is_fixed(j)) largest = std::max(largest, std::abs(terms[j]));
    }
    entries_.clear();
    for (const int j : terms.indices()) {
        const double a = terms[j];
        const double bound = domain_.bound(j, through(a, Side::Lower));
        if (!domain_.is_fixed(j) && std::abs(a) > Tolerance::cut_entry * largest) {
            entries_.push_back({j, a});
        } else if (!std::isinf(bound) || std::abs(a) > 10 * Tolerance::accumulated * largest) {
            limit -= a * bound;
        }
    }
    return limit;
}

/// No integer column needs a coefficient above the most by which the cut can be violated.
double CutPool::tighten_coefficients(double limit) {
    double excess = -limit;
    for (const auto [j, a] : entries_) excess += a * domain_.bound(j, through(a, Side::Upper));
    for (auto& [j, a] : entries_) {
        const double tightened = propagation::tightened_coefficient(a, excess);
        if (!domain_.is_integer(j) || tightened == a) continue;
        limit += (tightened - a) * domain_.bound(j, through(a, Side::Upper));
        a = tightened;
    }
    return limit;
}

bool CutPool::keep(const SparseSum& terms, double limit, std::size_t longest) {
    limit = drop_small_entries(terms, limit);
    if (!std::isfinite(limit) || entries_.empty() || entries_.size() > longest) return false;
    limit = tighten_coefficients(limit);

    double violation = -limit;
    double squares = 0;
    double largest = 0;
    for (const auto [j, a] : entries_) {
        violation += a * x_[j];
        squares += a * a;
        largest = std::max(largest, std::abs(a));
    }
    const double norm = std::sqrt(squares);
    // A cut whose terms have all cancelled is only rounding error, however deep it seems.
    if (largest < Tolerance::cut_depth ||
        violation < Tolerance::cut_depth * norm + Tolerance::cancellation * std::abs(limit))
        return false;

    const double scale = std::ldexp(1.0, -std::ilogb(largest));
    std::sort(entries_.begin(), entries_.end(),
              [](const Entry& a, const Entry& b) { return a.column < b.column; });
    for (const auto [j, a] : entries_) cuts_.entries.push(j, scale * a);
    cuts_.end_row(-infinity, scale * limit + margin_);
    norms_.push_back(scale * norm);
    depths_.push_back(violation / norm);
    return true;
}

void CutPool::add_violated(const RowSet& cuts) {
    SparseSum terms(domain_.column_count());
    const SparseLines& entries = cuts.entries;
    for (int i = 0; i < cuts.count(); ++i) {
        double activity = 0;
        for (int p = entries.start[i]; p < entries.start[i + 1]; ++p) {
            activity += entries.value[p] * x_[entries.index[p]];
        }
        if (activity <= cuts.upper[i]) continue;
        terms.clear();
        for (int p = entries.start[i]; p < entries.start[i + 1]; ++p) {
            terms.add(entries.index[p], entries.value[p]);
        }
        add_of_any_length(terms, cuts.upper[i]);
    }
}

RowSet CutPool::select(int most_cuts, int most_nonzeros) const {
    std::vector<int> order(cuts_.count());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](int a, int b) { return depths_[a] > depths_[b]; });

    struct Occurrence {
        int cut;
        double value;  // in the cut scaled to length 1
    };
    std::vector<std::vector<Occurrence>> chosen_by_column(x_.size());
    SparseSum cosines(most_cuts);
    RowSet chosen;
    const SparseLines& entries = cuts_.entries;
    for (const int i : order) {
        if (chosen.count() == most_cuts || chosen.entries.nonzeros() > most_nonzeros) break;
        cosines.clear();
        for (int p = entries.start[i]; p < entries.start[i + 1]; ++p) {
            for (const auto [cut, value] : chosen_by_column[entries.index[p]]) {
                cosines.add(cut, value * entries.value[p] / norms_[i]);
            }
        }
        const auto is_parallel = [&](int cut) { return cosines[cut] > largest_cosine; };
        if (std::any_of(cosines.indices().begin(), cosines.indices().end(), is_parallel)) continue;
        for (int p = entries.start[i]; p < entries.start[i + 1]; ++p) {
            std::vector<Occurrence>& list = chosen_by_column[entries.index[p]];
            if (list.size() < most_compared)
                list.push_back({chosen.count(), entries.value[p] / norms_[i]});
        }
        chosen.append(cuts_, i);
    }
    return chosen;
}

}  // namespace whittle::detail::mip
