#include "motion/paths/search_tree.hpp"

namespace workcell {
namespace {

constexpr float kNowhere = 1e15F;

}  // namespace

int SearchTree::add(const VecX& q, int parent) {
  const int lane = size() % Lanes::kCount;
  if (lane == 0) blocks_.resize(blocks_.size() + q.size(), Lanes::all(kNowhere));
  for (int i = 0; i < q.size(); ++i) blocks_.end()[i - q.size()].values[lane] = static_cast<float>(q[i]);
  nodes_.push_back({q, parent});
  return size() - 1;
}

void SearchTree::cut(int node) {
  for (int i = node; i < size(); ++i) {
    Node& it = nodes_[i];
    if (i != node && (it.parent < 0 || !nodes_[it.parent].isCut)) continue;
    it.isCut = true;
    blocks_[i / Lanes::kCount * it.q.size()].values[i % Lanes::kCount] = kNowhere;
  }
}

int SearchTree::nearest(const VecX& q) const {
  const Eigen::VectorXf target = q.cast<float>();
  return vectorised([&] {
    LeastOfBlocks least;
    for (auto block = blocks_.begin(); block != blocks_.end();) {
      Lanes sum{};
      for (const float coordinate : target) {
        const Lanes apart = *block++ - coordinate;
        sum = sum + apart * apart;
      }
      least.add(sum);
    }
    const auto [block, lane] = least.place();
    return block * Lanes::kCount + lane;
  });
}

}  // namespace workcell
