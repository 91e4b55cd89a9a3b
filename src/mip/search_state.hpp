#pragma once

#include "mip/incumbent.hpp"
#include "mip/mip.hpp"

#include <cstdint>

namespace whittle::detail {

/// What all the searches of one solve share.
struct SearchState {
    const MipOptions& options;
    Incumbent incumbent;
    std::int64_t iterations = 0;
    std::int64_t lp_work = 0;
};

}  // namespace whittle::detail
