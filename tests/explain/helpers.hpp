#pragma once

#include "support/oracles.hpp"

#include <whittle/explain.hpp>
#include <whittle/io.hpp>

#include <optional>
#include <string>
#include <vector>

namespace whittle::test {

inline Model lp_text(const std::string& text) { return parse_model(text, ModelFormat::Lp); }

inline PresolveOptions only_rules(const std::vector<std::string>& names) {
    PresolveOptions options{.rules = std::vector<Rule>{}};
    for (const std::string& name : names) options.rules->push_back(Rule::named(name));
    return options;
}

template <class Place>
std::vector<std::string> names_in(const Model& model, const std::vector<Place>& places) {
    std::vector<std::string> names;
    names.reserve(places.size());
    for (const Place place : places) names.push_back(model.name(place));
    return names;
}

/// The model with no objective, and with every row but these made free.
inline ModelData with_only(const Model& model, const std::vector<Row>& rows) {
    ModelData data = model.data();
    data.cost.setZero();
    data.row_lower.setConstant(-infinity);
    data.row_upper.setConstant(infinity);
    for (const Row row : rows) {
        data.row_lower[row.index()] = model.row_lower()[row.index()];
        data.row_upper[row.index()] = model.row_upper()[row.index()];
    }
    return data;
}

/// The same, and every column is free but for these bounds.
inline ModelData with_only(const Model& model, const std::vector<Row>& rows,
                           const std::vector<UsedBounds>& bounds) {
    ModelData data = with_only(model, rows);
    data.lower.setConstant(-infinity);
    data.upper.setConstant(infinity);
    data.integer.assign(data.integer.size(), false);
    for (const UsedBounds& used : bounds) {
        data.lower[used.column.index()] = used.lower;
        data.upper[used.column.index()] = used.upper;
        data.integer[used.column.index()] = used.integer;
    }
    return data;
}

/// Nothing if GLPK cannot tell.
inline std::optional<bool> feasible_by_glpk(const ModelData& data) {
    const std::optional<Answer> answer = Glpk(Model(data)).solve();
    return answer ? std::optional(answer->status != Status::Infeasible) : std::nullopt;
}

inline constexpr const char* teaching_puzzle =
    "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";

}  // namespace whittle::test
