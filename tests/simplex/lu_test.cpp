#include "lp_samples.hpp"
#include "simplex/basis_inverse.hpp"
#include "simplex/factorizer.hpp"

#include <Eigen/LU>

namespace whittle::test {
namespace {

using detail::simplex::BasisInverse;
using detail::simplex::Elimination;
using detail::simplex::Factorizer;
using detail::simplex::SparseVector;

/// Nonsingular in its first `rows` columns, by a strong entry in each.
Eigen::MatrixXd random_matrix(LpDice& dice, int rows, int columns, int percent) {
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(rows, columns);
    const std::vector<int> strong = dice.permutation(rows);
    for (int j = 0; j < columns; ++j) {
        const bool unit = dice.chance(20);
        for (int i = 0; i < rows && !unit; ++i) {
            if (dice.chance(percent)) matrix(i, j) = dice.nonzero(1000) / 997;
        }
        matrix(strong[j % rows], j) = unit ? 1 : 3 + dice.between(0, 100) / 101.0;
    }
    return matrix;
}

SparseLines lines_of(const Eigen::MatrixXd& matrix) {
    SparseLines lines;
    for (int j = 0; j < matrix.cols(); ++j) {
        for (int i = 0; i < matrix.rows(); ++i) {
            if (matrix(i, j) != 0) lines.push(i, matrix(i, j));
        }
        lines.end_line();
    }
    return lines;
}

SparseVector sparse_copy(const Eigen::VectorXd& values) {
    SparseVector vector;
    vector.reset(static_cast<int>(values.size()));
    for (int i = 0; i < values.size(); ++i) {
        if (values[i] != 0) vector.add(i, values[i]);
    }
    return vector;
}

/// Sums the listed entries, so that one listed twice or not at all shows.
void expect_listed_values(const SparseVector& vector, const Eigen::VectorXd& expected) {
    Eigen::VectorXd listed = Eigen::VectorXd::Zero(vector.size());
    for (const int i : vector.nonzeros()) listed[i] += vector.value[i];
    EXPECT_LE((listed - expected).norm(), 1e-8 * (1 + expected.norm()));
}

void expect_inverse_of(const Eigen::MatrixXd& basis, BasisInverse& inverse, LpDice& dice) {
    const Eigen::PartialPivLU<Eigen::MatrixXd> oracle(basis);
    const int size = static_cast<int>(basis.rows());
    for (const int entries : {1, 3, size}) {
        Eigen::VectorXd b = Eigen::VectorXd::Zero(size);
        for (int k = 0; k < entries; ++k) b[dice.between(0, size - 1)] = dice.nonzero(9);
        SparseVector x = sparse_copy(b);
        inverse.solve(x);
        expect_listed_values(x, oracle.solve(b));
        SparseVector y = sparse_copy(b);
        inverse.solve_transposed(y);
        expect_listed_values(y, oracle.transpose().solve(b));
    }
}

std::vector<int> first_columns(int count) {
    std::vector<int> columns(count);
    std::iota(columns.begin(), columns.end(), 0);
    return columns;
}

TEST(Lu, SolvesLikeEigenBeforeAndAfterUpdates) {
    Factorizer factorizer;
    BasisInverse inverse;
    for (int seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        LpDice dice(seed);
        const int size = dice.between(1, 70);
        const int percent = std::array{1, 3, 8, 60}[seed % 4];
        const Eigen::MatrixXd matrix = random_matrix(dice, size, 2 * size, percent);
        const Elimination& lu =
            factorizer.factorize(lines_of(matrix), size, first_columns(size), 0.1);
        ASSERT_EQ(std::ssize(lu.pivots), size);
        inverse.assign(lu);
        Eigen::MatrixXd basis(size, size);
        for (const auto& pivot : lu.pivots) basis.col(pivot.row) = matrix.col(pivot.column);
        expect_inverse_of(basis, inverse, dice);

        for (int update = 0; update < 2 * size; ++update) {
            const Eigen::VectorXd entering = matrix.col(dice.between(0, 2 * size - 1));
            SparseVector column = sparse_copy(entering);
            inverse.solve_entering(column);
            const int position = column.index[dice.between(0, column.count - 1)];
            if (std::abs(column.value[position]) < 0.1) continue;
            SparseVector row = sparse_copy(Eigen::VectorXd::Unit(size, position));
            inverse.solve_leaving(row);
            inverse.replace(position, column.value[position]);
            basis.col(position) = entering;
        }
        expect_inverse_of(basis, inverse, dice);
    }
}

TEST(Lu, FindsTheRankOfDependentColumns) {
    Factorizer factorizer;
    for (int seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        LpDice dice(seed);
        const int rows = dice.between(2, 40);
        const int columns = dice.between(2, 45);
        Eigen::MatrixXd matrix = random_matrix(dice, rows, columns, seed % 2 == 0 ? 5 : 50);
        for (int copies = 0; copies < 3; ++copies) {
            const std::vector<int> some = dice.permutation(columns);
            matrix.col(some.back()) = matrix.col(some[0]) - 2 * matrix.col(some[1]);
        }
        const Elimination& lu =
            factorizer.factorize(lines_of(matrix), rows, first_columns(columns), 0.1);
        const auto rank = std::ssize(lu.pivots);
        ASSERT_EQ(rank, Eigen::FullPivLU<Eigen::MatrixXd>(matrix).setThreshold(1e-11).rank());
        Eigen::MatrixXd square(rank, rank);
        for (int i = 0; i < rank; ++i) {
            for (int j = 0; j < rank; ++j) {
                square(i, j) = matrix(lu.pivots[i].row, lu.pivots[j].column);
            }
        }
        EXPECT_TRUE(square.fullPivLu().isInvertible());
    }
}

}  // namespace
}  // namespace whittle::test
