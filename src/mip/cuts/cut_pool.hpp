#pragma once

#include "mip/cuts/sparse_sum.hpp"
#include "mip/learning/domain.hpp"
#include "mip/row_set.hpp"
#include "propagation/implications.hpp"

#include <span>
#include <vector>

namespace whittle::detail::mip {

/// Adds x for the literal x = 1, and 1 - x for x = 0, to  cut <= limit.
inline void add_literal(propagation::Literal literal, SparseSum& cut, double& limit) {
    cut.add(literal.column(), literal.is_one() ? 1 : -1);
    if (!literal.is_one()) limit -= 1;
}

/// The cuts found against one LP optimum, of which the best are chosen.
class CutPool {
public:
    /// The domain must be at level 0.
    CutPool(const Domain& domain, std::span<const double> x);

    /// Keeps  terms <= limit, made safe for the LP, if it cuts off x and is not too dense.
    bool add(const SparseSum& terms, double limit) {
        return keep(terms, limit, 100 + x_.size() / 5);
    }
    bool add_of_any_length(const SparseSum& terms, double limit) {
        return keep(terms, limit, x_.size());
    }

    /// Adds those of the rows that cut off x. Each must have only an upper side.
    void add_violated(const RowSet& cuts);

    [[nodiscard]] bool empty() const { return cuts_.count() == 0; }

    /// Returns the deepest cuts, leaving out any that is nearly parallel to a deeper one.
    [[nodiscard]] RowSet select(int most_cuts, int most_nonzeros) const;

private:
    struct Entry {
        int column;
        double value;
    };

    bool keep(const SparseSum& terms, double limit, std::size_t longest);
    double drop_small_entries(const SparseSum& terms, double limit);
    double tighten_coefficients(double limit);

    const Domain& domain_;
    std::span<const double> x_;
    double margin_;  // Each cut is scaled to a largest entry near 1, and loosened by this.
    RowSet cuts_;
    std::vector<double> norms_;
    std::vector<double> depths_;
    std::vector<Entry> entries_;  // the entries of the cut at hand
};

}  // namespace whittle::detail::mip
