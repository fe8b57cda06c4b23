#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace workcell {

/// Union–find on the numbers from 0. The root of a set is its lowest member.
class DisjointSets {
 public:
  void reset(size_t count) {
    parents_.resize(count);
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  int rootOf(int member) {
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
  }

  void join(int a, int b) {
    const int first = rootOf(a);
    const int second = rootOf(b);
    parents_[std::max(first, second)] = std::min(first, second);
  }

 private:
  std::vector<int> parents_;
};

}  // namespace workcell
