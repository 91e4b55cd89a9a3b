#pragma once

#include "model/side.hpp"

#include <whittle/types.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace whittle::detail::mip {

/// A path holds the bounds that lead to a node. Nodes with the same ancestors share them.
struct Path {
    Path(std::shared_ptr<Path> from, std::vector<Bound> steps);
    Path(const Path&) = delete;
    Path& operator=(const Path&) = delete;
    ~Path();

    std::shared_ptr<Path> parent;
    std::vector<Bound> bounds;
};

/// An open node has the bounds of its parent and one more.
struct Node {
    std::shared_ptr<Path> path{};
    std::optional<Bound> branch{};         ///< none at the root
    std::shared_ptr<const Basis> basis{};  ///< the parent's, if there was room for it
    double bound = -infinity;
    double estimate = -infinity;  ///< the expected objective of its best solution
    double parent_objective = -infinity;
    double distance = 0;   ///< how far the branch moves its column, or 0 to skip pseudocosts
    int parent_level = 0;  ///< the domain's level while the parent's bounds are set
    int slot = 0;          ///< where the LP keeps the parent's optimum during this plunge, or 0
};

/// The queue gives out the open node of least bound first.
class NodeQueue {
public:
    void push(Node node);
    Node pop();

    [[nodiscard]] bool empty() const { return heap_.empty(); }
    [[nodiscard]] std::size_t size() const { return heap_.size(); }

    /// The least bound is infinite if there is no node.
    [[nodiscard]] double least_bound() const { return empty() ? infinity : heap_.front().bound; }

private:
    struct Entry {
        double bound;
        double estimate;
        std::int64_t arrival;
        Node node;
    };

    static bool is_later(const Entry& a, const Entry& b);

    std::vector<Entry> heap_;
    std::int64_t arrivals_ = 0;
};

}  // namespace whittle::detail::mip
