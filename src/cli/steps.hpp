#pragma once

// How trace, why and sudoku trace print steps.

#include "json.hpp"

#include <whittle/presolve.hpp>

#include <string_view>
#include <vector>

namespace whittle::cli {

template <class Place>
void add_names(Json& json, std::string_view key, const Model& model,
               const std::vector<Place>& places) {
    json.array(key);
    for (const Place place : places) json.item(model.name(place));
    json.end();
}

/// Adds the step's fields to the object that is open.
void add_step(Json& json, const Model& model, const Step& step);

/// The status, the sizes and the steps by rule.
void print_outcome(const Presolved& presolved);

}  // namespace whittle::cli
