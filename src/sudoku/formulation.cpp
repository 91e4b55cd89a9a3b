#include "sudoku/formulation.hpp"

#include <whittle/error.hpp>

#include <algorithm>

namespace whittle::sudoku {
namespace {

using namespace detail;

constexpr std::array<std::string_view, 4> row_classes{"cell", "row", "column", "box"};
constexpr int class_count = row_classes.size();

/// A column counts as 1 from here.
constexpr double nearly_one = 1 - 1e-6;

int cell_count(const Grid& grid) { return grid.side() * grid.side(); }
int column_count(const Grid& grid) { return cell_count(grid) * grid.side(); }

/// How many classes of rows, from the first, are `<= 1`.
int weak_classes(Formulation formulation) {
    return std::min(static_cast<int>(formulation), class_count);
}

Eigen::SparseMatrix<double> matrix_of(const Grid& puzzle, bool with_givens_row) {
    const int side = puzzle.side();
    const int cells = cell_count(puzzle);
    Eigen::SparseMatrix<double> matrix(class_count * cells + (with_givens_row ? 1 : 0),
                                       column_count(puzzle));
    matrix.reserve(class_count * column_count(puzzle) + cells);
    for (int cell = 0; cell < cells; ++cell) {
        const int row = cell / side;
        const int column = cell % side;
        const int box = box_at(puzzle.box(), row, column);
        for (int k = 0; k < side; ++k) {
            const int j = cell * side + k;
            matrix.startVec(j);
            for (const int i : {cell, cells + row * side + k, 2 * cells + column * side + k,
                                3 * cells + box * side + k}) {
                matrix.insertBack(i, j) = 1;
            }
            if (with_givens_row && puzzle.digits()[cell] == k + 1) {
                matrix.insertBack(matrix.rows() - 1, j) = 1;
            }
        }
    }
    matrix.finalize();
    return matrix;
}

ModelData data_of(const Grid& puzzle, Formulation formulation) {
    const bool with_givens_row = formulation == Formulation::Weakest;
    ModelData data{.matrix = matrix_of(puzzle, with_givens_row)};
    const Eigen::Index rows = data.matrix.rows();
    const Eigen::Index columns = data.matrix.cols();
    data.row_lower.setOnes(rows);
    data.row_upper.setOnes(rows);
    std::fill_n(data.row_lower.data(), weak_classes(formulation) * cell_count(puzzle), -infinity);
    data.lower.setZero(columns);
    data.upper.setOnes(columns);
    data.integer.assign(columns, true);
    if (is_packing(formulation)) {
        data.cost.setOnes(columns);
        data.sense = Sense::Maximize;
    }
    if (with_givens_row) {
        data.row_lower[rows - 1] = puzzle.filled();
        data.row_upper[rows - 1] = infinity;
    } else {
        for_each_column(puzzle, [&](int j) { data.lower[j] = 1; });
    }
    return data;
}

void add_names(ModelData& data, int side) {
    const auto pair = [side](int index) {
        return "(" + std::to_string(index / side + 1) + "," + std::to_string(index % side + 1);
    };
    for (const std::string_view row_class : row_classes) {
        for (int i = 0; i < side * side; ++i) {
            data.row_names.push_back(std::string(row_class) + pair(i) + ")");
        }
    }
    if (std::ssize(data.row_names) < data.matrix.rows()) data.row_names.emplace_back("givens");
    for (int j = 0; j < data.matrix.cols(); ++j) {
        data.column_names.push_back("x" + pair(j / side) + "," + std::to_string(j % side + 1) +
                                    ")");
    }
}

}  // namespace

std::string_view to_string(Formulation formulation) {
    constexpr std::array<std::string_view, 6> names{"tight", "weak1",  "weak2",
                                                    "weak3", "weaker", "weakest"};
    return names.at(static_cast<int>(formulation));
}

const std::vector<Formulation>& formulations() {
    static const std::vector<Formulation> all{Formulation::Tight,  Formulation::Weak1,
                                              Formulation::Weak2,  Formulation::Weak3,
                                              Formulation::Weaker, Formulation::Weakest};
    return all;
}

Model make_model(const Grid& puzzle, Formulation formulation) {
    ModelData data = data_of(puzzle, formulation);
    data.name = "sudoku";
    add_names(data, puzzle.side());
    return Model(data);
}

Column column_of(const Grid& puzzle, Candidate candidate) {
    const int side = puzzle.side();
    const auto [row, column] = candidate.cell;
    const auto fits = [side](int index) { return index >= 0 && index < side; };
    if (!fits(row) || !fits(column) || candidate.digit < 1 || candidate.digit > side) {
        throw Error("a grid of " + std::to_string(side) + " rows has no column x(" +
                    std::to_string(row + 1LL) + "," + std::to_string(column + 1LL) + "," +
                    std::to_string(candidate.digit) + ")");
    }
    return Column((row * side + column) * side + candidate.digit - 1);
}

Candidate candidate_of(const Grid& puzzle, Column column) {
    const int side = puzzle.side();
    const int j = column.index();
    if (j < 0 || j >= column_count(puzzle)) {
        throw Error("there is no column " + std::to_string(j) + ": the puzzle's model has " +
                    std::to_string(column_count(puzzle)) + " columns");
    }
    return {{j / side / side, j / side % side}, j % side + 1};
}

Grid grid_of(const Grid& puzzle, const Eigen::VectorXd& x) {
    if (x.size() != column_count(puzzle)) {
        throw Error("x has " + std::to_string(x.size()) + " entries, but the puzzle's model has " +
                    std::to_string(column_count(puzzle)) + " columns");
    }
    const int side = puzzle.side();
    Grid grid(puzzle.box());
    const double* value = x.data();
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            int found = 0;
            for (int digit = 1; digit <= side; ++digit) {
                found = *value++ >= nearly_one ? digit : found;
            }
            grid.set({row, column}, found);
        }
    }
    return grid;
}

Model ModelFamily::build(const Grid& puzzle) const {
    ModelData data = data_of(puzzle, formulation_);
    if (columns_ == Columns::Continuous) data.integer.clear();
    return Model(data);
}

Model ModelFamily::model_of(const Grid& puzzle) {
    if (formulation_ == Formulation::Weakest) return build(puzzle);  // its givens are in the matrix
    std::optional<Base>& base = bases_[puzzle.box()];
    if (!base) {
        const Model empty = build(Grid(puzzle.box()));
        base = Base{empty, empty.lower(), empty.upper()};
    }
    base->lower.setZero();
    for_each_column(puzzle, [&](int j) { base->lower[j] = 1; });
    return base->model.with_bounds(base->lower, base->upper);
}

}  // namespace whittle::sudoku
