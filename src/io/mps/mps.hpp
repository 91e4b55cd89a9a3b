#pragma once

#include "io/input.hpp"
#include "model/problem.hpp"

namespace whittle::detail {

Problem read_mps(Input& input);

}  // namespace whittle::detail
