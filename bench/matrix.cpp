// whittle_matrix [PICTURE.svg]
//
// Prints the size, density and rank of Sudoku's constraint matrix, and draws the 9 by 9 one.

#include <whittle/error.hpp>
#include <whittle/sudoku.hpp>

#include <fmt/core.h>

#include <Eigen/LU>
#include <array>
#include <cstdio>
#include <fstream>

namespace {

using whittle::Model;

void print_facts(int box) {
    const Model model = make_model(whittle::sudoku::Grid(box));
    const auto [rows, columns, nonzeros] = model.size();
    const Eigen::Index rank = Eigen::MatrixXd(model.matrix()).fullPivLu().rank();
    fmt::print(
        "{0}x{0}: {1} rows, {2} columns, {3} nonzeros, density {4:.2f}%, rank {5}, "
        "{6} dimensions left\n",
        box * box, rows, columns, nonzeros, 100.0 * static_cast<double>(nonzeros) / rows / columns,
        rank, columns - rank);
}

/// One square a nonzero, and one colour for each class of rows.
std::string picture_of(const Model& model) {
    constexpr std::array classes{"cell", "row", "column", "box"};
    constexpr std::array colours{"#0072b2", "#d55e00", "#007a5a", "#a4508b"};
    const int height = model.size().rows / 4;
    std::array<std::string, 4> squares;
    const Model::MatrixView matrix = model.matrix();
    for (int j = 0; j < matrix.cols(); ++j) {
        for (Model::MatrixView::InnerIterator it(matrix, j); it; ++it) {
            squares.at(it.row() / height) += fmt::format("M{} {}h1.4", j, it.row());
        }
    }
    std::string svg = fmt::format(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='-60 -6 {0} {1}' font-family='sans-serif' "
        "font-size='13'>\n<rect x='-60' y='-6' width='{0}' height='{1}' fill='white'/>\n",
        matrix.cols() + 66, matrix.rows() + 12);
    for (int k = 0; k < 4; ++k) {
        svg += fmt::format(
            "<rect y='{0}' width='{1}' height='{2}' fill='{3}' opacity='0.07'/>\n"
            "<text x='-8' y='{4}' text-anchor='end' fill='{3}'>{5}</text>\n"
            "<path stroke='{3}' stroke-width='1.4' d='{6}'/>\n",
            k * height, matrix.cols(), height - 1, colours.at(k), k * height + height / 2 + 4,
            classes.at(k), squares.at(k));
    }
    return svg + "</svg>\n";
}

}  // namespace

int main(int argc, char** argv) {
    try {
        for (const int box : {2, 3}) print_facts(box);
        if (argc < 2) return 0;
        std::ofstream out(argv[1]);
        out << picture_of(make_model(whittle::sudoku::Grid(3))) << std::flush;
        if (!out) throw whittle::Error(std::string(argv[1]) + ": cannot write it");
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "whittle_matrix: %s\n", error.what());
        return 2;
    }
}
