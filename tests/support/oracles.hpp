#pragma once

// Answers from outside the library: GLPK, and plain enumeration.

#include <whittle/model.hpp>
#include <whittle/solution.hpp>
#include <whittle/status.hpp>

#include <glpk.h>

#include <cmath>
#include <memory>
#include <optional>
#include <vector>

namespace whittle::test {

struct Answer {
    Status status = Status::Infeasible;
    double objective = 0;
    Solution solution{};
};

class Glpk {
public:
    explicit Glpk(const Model& model) : model_(model), size_(model.size()) {
        glp_term_out(GLP_OFF);
        glp_set_obj_dir(lp(), model.sense() == Sense::Minimize ? GLP_MIN : GLP_MAX);
        glp_set_obj_coef(lp(), 0, model.offset());
        if (size_.rows > 0) glp_add_rows(lp(), size_.rows);
        if (size_.columns > 0) glp_add_cols(lp(), size_.columns);
        for (int i = 0; i < size_.rows; ++i) {
            set_bounds(glp_set_row_bnds, i, model.row_lower()[i], model.row_upper()[i]);
        }
        const auto matrix = model.matrix();
        for (int j = 0; j < size_.columns; ++j) {
            const double lower = model.lower()[j];
            const double upper = model.upper()[j];
            if (model.is_integer(Column(j))) {
                glp_set_col_kind(lp(), j + 1, GLP_IV);
                set_bounds(glp_set_col_bnds, j, std::ceil(lower - 1e-9), std::floor(upper + 1e-9));
            } else {
                set_bounds(glp_set_col_bnds, j, lower, upper);
            }
            glp_set_obj_coef(lp(), j + 1, model.cost()[j]);
            std::vector<int> rows{0};
            std::vector<double> values{0};
            for (Model::MatrixView::InnerIterator it(matrix, j); it; ++it) {
                rows.push_back(static_cast<int>(it.row()) + 1);
                values.push_back(it.value());
            }
            glp_set_mat_col(lp(), j + 1, static_cast<int>(rows.size()) - 1, rows.data(),
                            values.data());
        }
    }

    /// Scales the model and crashes a basis, as glpsol does. Hard LPs need that.
    Glpk& prepared() {
        glp_scale_prob(lp(), GLP_SF_AUTO);
        glp_adv_basis(lp(), 0);
        return *this;
    }

    /// Returns an LP's optimal value under the tightest tolerances at which GLPK finds one.
    std::optional<double> close_optimum() {
        std::optional<double> optimum;
        for (const double tolerance : {1e-7, 1e-9, 1e-11}) {
            if (run_simplex(tolerance) != GLP_OPT) break;
            optimum = glp_get_obj_val(lp());
        }
        return optimum;
    }

    /// Nothing if GLPK cannot tell: a search over unbounded integers need not end.
    std::optional<Answer> solve(int most_steps = 5'000) {
        if (crossed_) return Answer{};
        const int status = run_simplex();
        if (status == GLP_NOFEAS) return Answer{};
        if (status != GLP_OPT && status != GLP_UNBND) return std::nullopt;
        if (model_.integer_count() == 0) {
            return status == GLP_OPT ? linear_optimum() : Answer{Status::Unbounded};
        }
        if (status == GLP_OPT) return search(most_steps);

        for (int j = 1; j <= size_.columns; ++j) glp_set_obj_coef(lp(), j, 0);
        run_simplex();
        std::optional<Answer> feasible = search(most_steps);
        if (feasible && feasible->status == Status::Optimal) feasible->status = Status::Unbounded;
        return feasible;
    }

    /// Whether the basis is regular, and feasible for both the primal and the dual.
    bool is_optimal(const Basis& basis) {
        const auto code = [](BasisStatus status) {
            if (status == BasisStatus::Basic) return GLP_BS;
            return status == BasisStatus::AtUpper ? GLP_NU
                                                  : GLP_NL;  // GLPK mends it if free or fixed
        };
        for (int i = 0; i < size_.rows; ++i) glp_set_row_stat(lp(), i + 1, code(basis.rows[i]));
        for (int j = 0; j < size_.columns; ++j) {
            glp_set_col_stat(lp(), j + 1, code(basis.columns[j]));
        }
        return run_simplex() == GLP_OPT && glp_get_it_cnt(lp()) == 0;
    }

private:
    glp_prob* lp() { return problem_.get(); }

    void set_bounds(void (*set)(glp_prob*, int, int, double, double), int index, double lower,
                    double upper) {
        int type = lower == upper ? GLP_FX : GLP_DB;
        if (std::isinf(lower)) type = GLP_UP;
        if (std::isinf(upper)) type = std::isinf(lower) ? GLP_FR : GLP_LO;
        crossed_ = crossed_ || lower > upper;
        set(lp(), index + 1, type, lower, upper);
    }

    int run_simplex(double tolerance = 1e-7) {
        glp_smcp settings;
        glp_init_smcp(&settings);
        settings.it_lim = 100'000;
        settings.tol_bnd = settings.tol_dj = tolerance;
        return glp_simplex(lp(), &settings) == 0 ? glp_get_status(lp()) : GLP_UNDEF;
    }

    Answer linear_optimum() {
        const auto status = [](int code) {
            if (code == GLP_BS) return BasisStatus::Basic;
            if (code == GLP_NF) return BasisStatus::Zero;
            return code == GLP_NU ? BasisStatus::AtUpper : BasisStatus::AtLower;
        };
        Solution solution{Eigen::VectorXd(size_.columns), Eigen::VectorXd(size_.rows)};
        for (int j = 0; j < size_.columns; ++j) {
            solution.x[j] = glp_get_col_prim(lp(), j + 1);
            solution.basis.columns.push_back(status(glp_get_col_stat(lp(), j + 1)));
        }
        for (int i = 0; i < size_.rows; ++i) {
            solution.row_duals[i] = glp_get_row_dual(lp(), i + 1);
            solution.basis.rows.push_back(status(glp_get_row_stat(lp(), i + 1)));
        }
        return {Status::Optimal, glp_get_obj_val(lp()), solution};
    }

    std::optional<Answer> search(int steps_left) {
        glp_iocp settings;
        glp_init_iocp(&settings);
        settings.pp_tech = GLP_PP_NONE;  // it can creep without end on unbounded integers
        settings.tol_int = 1e-8;
        settings.cb_info = &steps_left;
        settings.cb_func = [](glp_tree* tree, void* left) {
            if (--*static_cast<int*>(left) < 0) glp_ios_terminate(tree);
        };
        if (glp_intopt(lp(), &settings) != 0) return std::nullopt;
        if (glp_mip_status(lp()) == GLP_NOFEAS) return Answer{};
        Solution solution{Eigen::VectorXd(size_.columns)};
        for (int j = 0; j < size_.columns; ++j) solution.x[j] = glp_mip_col_val(lp(), j + 1);
        return Answer{Status::Optimal, glp_mip_obj_val(lp()), solution};
    }

    Model model_;
    Size size_;
    bool crossed_ = false;
    std::unique_ptr<glp_prob, void (*)(glp_prob*)> problem_{glp_create_prob(), glp_delete_prob};
};

/// Every feasible point of a model whose columns are all integer and bounded.
inline std::vector<std::vector<double>> all_points(const Model& model) {
    const int rows = model.size().rows;
    const int columns = model.size().columns;
    const Eigen::MatrixXd dense = model.matrix();
    const double* row_lower = model.row_lower().data();
    const double* row_upper = model.row_upper().data();
    std::vector<double> first;
    std::vector<double> last;
    for (int j = 0; j < columns; ++j) {
        first.push_back(std::ceil(model.lower()[j] - 1e-9));
        last.push_back(std::floor(model.upper()[j] + 1e-9));
        if (first[j] > last[j]) return {};
    }
    const auto holds = [&, entries = dense.data()](const double* x) {
        for (int i = 0; i < rows; ++i) {
            double activity = 0;
            for (int j = 0; j < columns; ++j) activity += entries[j * rows + i] * x[j];
            if (activity < row_lower[i] - 1e-9 || activity > row_upper[i] + 1e-9) return false;
        }
        return true;
    };
    std::vector<std::vector<double>> points;
    for (std::vector<double> x = first;;) {
        if (holds(x.data())) points.push_back(x);
        int j = 0;
        for (; j < columns && x[j] == last[j]; ++j) x[j] = first[j];
        if (j == columns) return points;
        ++x[j];
    }
}

inline Answer best_by_enumeration(const Model& model) {
    const double sign = model.sense() == Sense::Minimize ? 1 : -1;
    const double* cost = model.cost().data();
    Answer best;
    for (const std::vector<double>& point : all_points(model)) {
        double objective = model.offset();
        for (std::size_t j = 0; j < point.size(); ++j) objective += cost[j] * point[j];
        if (best.status == Status::Optimal && sign * objective >= sign * best.objective) continue;
        best = {
            Status::Optimal, objective, {Eigen::VectorXd::Map(point.data(), std::ssize(point))}};
    }
    return best;
}

}  // namespace whittle::test
