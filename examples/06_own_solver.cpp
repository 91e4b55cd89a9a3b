// Whittle's presolve in front of another solver, GLPK. Postsolve turns GLPK's answer for the small
// LP into values, duals and a basis for the original.
//
//     06_own_solver [MODEL]

#include <whittle/whittle.hpp>

#include <glpk.h>

#include <cmath>
#include <iostream>
#include <memory>
#include <optional>
#include <vector>

namespace {

constexpr const char* two_plants = R"(
Minimize
  4 a1 + 7 a2 + 9 a3 + 5 b1 + 4 b2 + 7 b3 + 2 made_a + 3 made_b
Subject To
  plant_a:  a1 + a2 + a3 - made_a = 0
  plant_b:  b1 + b2 + b3 - made_b = 0
  market_1: a1 + b1 = 30
  market_2: a2 + b2 >= 40
  market_3: a3 + b3 >= 25
  trucks:   2 a1 + 3 a2 + 4 a3 + b1 + 2 b2 + 5 b3 <= 300
  limit_a:  made_a <= 60
  limit_b:  made_b <= 50
End
)";

using Glpk = std::unique_ptr<glp_prob, decltype(&glp_delete_prob)>;

int bound_type(double lower, double upper) {
    if (std::isinf(lower)) return std::isinf(upper) ? GLP_FR : GLP_UP;
    if (std::isinf(upper)) return GLP_LO;
    return lower == upper ? GLP_FX : GLP_DB;
}

// GLPK counts from 1.
Glpk to_glpk(const whittle::Model& model) {
    Glpk lp(glp_create_prob(), glp_delete_prob);
    glp_set_obj_dir(lp.get(), model.sense() == whittle::Sense::Minimize ? GLP_MIN : GLP_MAX);
    for (int i = 0; i < model.size().rows; ++i) {
        const double lower = model.row_lower()[i];
        const double upper = model.row_upper()[i];
        glp_set_row_bnds(lp.get(), glp_add_rows(lp.get(), 1), bound_type(lower, upper), lower,
                         upper);
    }
    const whittle::Model::MatrixView matrix = model.matrix();
    for (int j = 0; j < model.size().columns; ++j) {
        const double lower = model.lower()[j];
        const double upper = model.upper()[j];
        glp_set_col_bnds(lp.get(), glp_add_cols(lp.get(), 1), bound_type(lower, upper), lower,
                         upper);
        glp_set_obj_coef(lp.get(), j + 1, model.cost()[j]);
        std::vector<int> rows{0};
        std::vector<double> values{0};
        for (whittle::Model::MatrixView::InnerIterator entry(matrix, j); entry; ++entry) {
            rows.push_back(entry.index() + 1);
            values.push_back(entry.value());
        }
        glp_set_mat_col(lp.get(), j + 1, static_cast<int>(rows.size()) - 1, rows.data(),
                        values.data());
    }
    return lp;
}

whittle::BasisStatus from_glpk(int status) {
    if (status == GLP_BS) return whittle::BasisStatus::Basic;
    if (status == GLP_NF) return whittle::BasisStatus::Zero;
    return status == GLP_NU ? whittle::BasisStatus::AtUpper : whittle::BasisStatus::AtLower;
}

std::optional<whittle::Solution> solve_with_glpk(const whittle::Model& model) {
    const Glpk lp = to_glpk(model);
    glp_term_out(GLP_OFF);
    glp_scale_prob(lp.get(), GLP_SF_AUTO);
    if (glp_simplex(lp.get(), nullptr) != 0 || glp_get_status(lp.get()) != GLP_OPT) return {};

    whittle::Solution solution{.x = Eigen::VectorXd(model.size().columns),
                               .row_duals = Eigen::VectorXd(model.size().rows)};
    for (int j = 0; j < model.size().columns; ++j) {
        solution.x[j] = glp_get_col_prim(lp.get(), j + 1);
        solution.basis.columns.push_back(from_glpk(glp_get_col_stat(lp.get(), j + 1)));
    }
    for (int i = 0; i < model.size().rows; ++i) {
        solution.row_duals[i] = glp_get_row_dual(lp.get(), i + 1);
        solution.basis.rows.push_back(from_glpk(glp_get_row_stat(lp.get(), i + 1)));
    }
    return solution;
}

int run(const whittle::Model& model) {
    const whittle::Presolved small = whittle::presolve(model);
    std::cout << "presolve leaves " << small.model().size().rows << " of " << model.size().rows
              << " rows\n";

    const bool has_verdict = small.status() == whittle::PresolveStatus::Infeasible ||
                             small.status() == whittle::PresolveStatus::UnboundedOrInfeasible;
    const std::optional<whittle::Solution> reduced =
        has_verdict ? std::nullopt : solve_with_glpk(small.model());
    if (!reduced) {
        std::cout << "no optimum was found\n";
        return 1;
    }

    const whittle::Solution full = small.postsolve(*reduced);
    for (int i = 0; i < model.size().rows; ++i) {
        const bool is_basic = full.basis.rows[i] == whittle::BasisStatus::Basic;
        std::cout << model.name(whittle::Row(i)) << ": dual " << full.row_duals[i] + 0.0
                  << (is_basic ? ", basic\n" : "\n");
    }
    const whittle::CheckReport report = check(model, full);
    std::cout << "objective " << report.objective << '\n'
              << "values, duals and basis " << (report.passed ? "pass" : "fail") << " the check\n";
    return report.passed ? 0 : 1;
}

}  // namespace

int main(int argc, char** argv) {
    try {
        return run(argc > 1 ? whittle::read_model(argv[1]).relaxed()
                            : whittle::parse_model(two_plants, whittle::ModelFormat::Lp));
    } catch (const whittle::Error& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
