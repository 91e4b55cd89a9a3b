#pragma once

#include "mip/cuts/cut_pool.hpp"
#include "strengthening/flow_network.hpp"

#include <cstdint>
#include <span>

namespace whittle::detail::strengthening {

/// Cuts for networks with fixed charges. Returns the work done.
///
/// Cut-set inequalities: if a set of nodes must take in d > 0, the arcs that enter it carry d or
/// more. That stays true with  min(capacity, d) * gate  in place of any arc's flow.
///
/// Partition inequalities: if k disjoint sets must each take in flow, a tree of open arcs reaches
/// them all from the other nodes. So k gates are open, even where each gate serves both directions.
///
/// With every arc turned round, both hold for sets that must give off flow.
std::int64_t separate_flows(const FlowNetwork& network, std::span<const double> x,
                            mip::CutPool& pool);

}  // namespace whittle::detail::strengthening
