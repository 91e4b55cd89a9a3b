#pragma once

#include <whittle/io.hpp>

#include <algorithm>
#include <sstream>
#include <string>
#include <vector>

namespace whittle::test {

/// A model from LP text, in which `;` may stand for a line end and "end" is understood.
inline Model lp(std::string text) {
    std::replace(text.begin(), text.end(), ';', '\n');
    return parse_model(text + "\nend\n", ModelFormat::Lp);
}

/// Every fact of a model, to 10 digits, in an order that depends on the names alone.
inline std::vector<std::string> facts_of(const Model& model) {
    std::vector<std::string> facts;
    const auto add = [&](const auto&... parts) {
        std::ostringstream text;
        text.precision(10);
        ((text << parts << ' '), ...);
        facts.push_back(text.str());
    };
    add(model.sense() == Sense::Minimize ? "min" : "max", model.offset() + 0.0);
    for (int i = 0; i < model.size().rows; ++i) {
        add(model.name(Row(i)), "in", model.row_lower()[i] + 0.0, model.row_upper()[i] + 0.0);
    }
    const auto matrix = model.matrix();
    for (int j = 0; j < model.size().columns; ++j) {
        const std::string name = model.name(Column(j));
        add(name, model.is_integer(Column(j)) ? "integer in" : "in", model.lower()[j] + 0.0,
            model.upper()[j] + 0.0, "costs", model.cost()[j] + 0.0);
        for (Model::MatrixView::InnerIterator it(matrix, j); it; ++it) {
            add(model.name(Row(static_cast<int>(it.row()))), "has", it.value(), name);
        }
    }
    std::sort(facts.begin(), facts.end());
    return facts;
}

}  // namespace whittle::test
