#pragma once

#include "core/lanes.hpp"
#include "core/math.hpp"

namespace workcell {

/// Joint vectors, each but the roots joined to its parent by a straight edge.
class SearchTree {
 public:
  struct Node {
    VecX q;
    int parent = -1;
    bool isProved = false;  ///< its edge was checked all along, and not just glanced at
    bool isCut = false;
  };

  int add(const VecX& q, int parent);

  /// Takes a node and all that hangs from it out of the search.
  void cut(int node);

  int size() const { return static_cast<int>(nodes_.size()); }
  Node& operator[](int node) { return nodes_[node]; }

  /// Of those that are not cut.
  int nearest(const VecX& q) const;

 private:
  std::vector<Node> nodes_;
  std::vector<Lanes> blocks_;  ///< for each eight nodes, each of their coordinates
};

}  // namespace workcell
