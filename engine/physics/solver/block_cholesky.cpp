#include "physics/solver/block_cholesky.hpp"

#include <utility>

namespace workcell {
namespace {

/// In four sums, which the processor can add at once.
inline double dotOver(const double* a, const double* b, int from, int to) {
  using Four = Eigen::Array4d;
  Four sums = Four::Zero();
  for (; from + 4 <= to; from += 4) sums += Eigen::Map<const Four>(a + from) * Eigen::Map<const Four>(b + from);
  double sum = sums.sum();
  for (; from < to; ++from) sum += a[from] * b[from];
  return sum;
}

/// Of links that are sorted by their first block.
std::span<const std::pair<int, int>> linksFrom(std::span<const std::pair<int, int>> links, int block) {
  return {std::ranges::lower_bound(links, std::pair(block, 0)),
          std::ranges::lower_bound(links, std::pair(block + 1, 0))};
}

}  // namespace

/// Breadth first.
void BlockCholesky::visitFrom(int start) {
  size_t next = order_.size();
  order_.push_back(start);
  visited_[start] = true;
  for (; next < order_.size(); ++next) {
    for (const auto& [from, to] : linksFrom(neighbours_, order_[next])) {
      if (!visited_[to]) order_.push_back(to);
      visited_[to] = true;
    }
  }
}

void BlockCholesky::order(int count, std::span<const Link> links) {
  neighbours_.clear();
  for (const auto& [a, b] : links) neighbours_.insert(neighbours_.end(), {{a, b}, {b, a}});
  std::ranges::sort(neighbours_);
  // The last block of one search is at an end of the island, which is where the second should start.
  int start = 0;
  for (int search = 0; search < 2; ++search) {
    order_.clear();
    visited_.assign(count, false);
    visitFrom(start);
    start = order_.back();
  }
  for (int block = 0; block < count; ++block) {
    if (!visited_[block]) visitFrom(block);
  }
  std::ranges::reverse(order_);
}

void BlockCholesky::analyse(std::span<const int> sizes, std::span<const Link> links) {
  order(static_cast<int>(sizes.size()), links);
  offsets_.resize(sizes.size());
  int rows = 0;
  for (const int block : order_) offsets_[block] = std::exchange(rows, rows + sizes[block]);
  firstColumns_.clear();
  starts_.clear();
  cost_ = 0;
  ptrdiff_t stored = 0;
  for (const int block : order_) {
    int first = offsets_[block];
    for (const auto& [from, to] : linksFrom(neighbours_, block)) first = std::min(first, offsets_[to]);
    for (int index = offsets_[block]; index < offsets_[block] + sizes[block]; ++index) {
      firstColumns_.push_back(first);
      starts_.push_back(stored - first);
      stored += index + 1 - first;
      cost_ += square(index + 1 - first) / 2;
    }
  }
  values_.resize(stored);
}

bool BlockCholesky::factor() {
  for (int i = 0; i < std::ssize(starts_); ++i) {
    double* own = row(i);
    for (int j = firstColumns_[i]; j < i; ++j) {
      const double* above = row(j);
      own[j] = (own[j] - dotOver(own, above, std::max(firstColumns_[i], firstColumns_[j]), j)) * above[j];
    }
    const double pivot = own[i] - dotOver(own, own, firstColumns_[i], i);
    if (!(pivot > 0)) return false;
    own[i] = 1 / std::sqrt(pivot);  // kept inverted, to multiply by
  }
  return true;
}

void BlockCholesky::solveInPlace(std::span<double> vector) const {
  const auto count = static_cast<int>(starts_.size());
  for (int i = 0; i < count; ++i) {
    const double* own = values_.data() + starts_[i];
    vector[i] = (vector[i] - dotOver(own, vector.data(), firstColumns_[i], i)) * own[i];
  }
  for (int i = count - 1; i >= 0; --i) {
    const double* own = values_.data() + starts_[i];
    vector[i] *= own[i];
    for (int j = firstColumns_[i]; j < i; ++j) vector[j] -= own[j] * vector[i];
  }
}

}  // namespace workcell
