#include "physics/solver/block_cholesky.hpp"

#include <cstring>
#include <utility>

namespace workcell {
namespace {

using CholeskyTile = BlockCholesky::Tile;

WORKCELL_INLINE Quad tileTimes(const CholeskyTile& tile, double x, double y, double z, double w) {
  return (tile[0] * x + tile[1] * y) + (tile[2] * z + tile[3] * w);
}

/// tile −= a bᵀ
WORKCELL_INLINE void subtractProduct(CholeskyTile& tile, const CholeskyTile& a, const CholeskyTile& b) {
#pragma GCC unroll 4
  for (int c = 0; c < 4; ++c) tile[c] -= tileTimes(a, b[0][c], b[1][c], b[2][c], b[3][c]);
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
      cost_ += Quad::kCount * square(Quad::kCount * (index + 1 - first)) / 2;
    }
  }
  tilesUsed_ = stored;
  tiles_.resize(std::max(tiles_.size(), tilesUsed_));
  inversePivots_.resize(rows);
  scaled_.resize(std::max(scaled_.size(), starts_.size()));
}

void BlockCholesky::setZero() { std::memset(static_cast<void*>(tiles_.data()), 0, tilesUsed_ * sizeof(Tile)); }

/// A tile on the diagonal keeps only what is under L's ones.
bool BlockCholesky::factorRow(int index) {
  Tile* const own = row(index);
  Tile* const scaled = scaled_.data();
  const int first = firstColumns_[index];
  for (int j = first; j < index; ++j) {
    const Tile* const above = row(j);
    Tile tile = own[j];
    for (int k = std::max(first, firstColumns_[j]); k < j; ++k) subtractProduct(tile, scaled[k], above[k]);
    const Tile& L = above[j];
    tile[1] -= tile[0] * L[0][1];
    tile[2] -= tile[0] * L[0][2] + tile[1] * L[1][2];
    tile[3] -= tile[0] * L[0][3] + tile[1] * L[1][3] + tile[2] * L[2][3];
    scaled[j] = tile;
    const Quad& inverse = inversePivots_[j];
    own[j] = {tile[0] * inverse[0], tile[1] * inverse[1], tile[2] * inverse[2], tile[3] * inverse[3]};
  }
  Tile tile = own[index];
  for (int k = first; k < index; ++k) subtractProduct(tile, scaled[k], own[k]);
  std::array<double, 4> inverses{};
  Quad below = Quad::all(1);
#pragma GCC unroll 4
  for (int c = 0; c < 4; ++c) {
    if (!(tile[c][c] > 0)) return false;
    inverses[c] = 1 / tile[c][c];
    below -= unitQuad(c);
#pragma GCC unroll 3
    for (int k = c + 1; k < 4; ++k) tile[k] -= tile[c] * tile[c][k] * inverses[c];
    own[index][c] = tile[c] * below * inverses[c];
  }
  inversePivots_[index] = quadOf(inverses[0], inverses[1], inverses[2], inverses[3]);
  return true;
}

bool BlockCholesky::factor() {
  return vectorised([&] {
    for (int i = 0; i < std::ssize(starts_); ++i) {
      if (!factorRow(i)) return false;
    }
    return true;
  });
}

void BlockCholesky::solveInPlace(std::span<Quad> vector) const {
  vectorised([&] {
    const auto count = static_cast<int>(starts_.size());
    for (int i = 0; i < count; ++i) {
      const Tile* own = tiles_.data() + starts_[i];
      Quad x = vector[i];
      for (int j = firstColumns_[i]; j < i; ++j)
        x -= tileTimes(own[j], vector[j][0], vector[j][1], vector[j][2], vector[j][3]);
      x -= own[i][0] * x[0];
      x -= own[i][1] * x[1];
      vector[i] = x - own[i][2] * x[2];
    }
    for (int i = 0; i < count; ++i) vector[i] = vector[i] * inversePivots_[i];
    for (int i = count - 1; i >= 0; --i) {
      const Tile* own = tiles_.data() + starts_[i];
      const Tile& L = own[i];
      const double w = vector[i][3];
      const double z = vector[i][2] - L[2][3] * w;
      const double y = vector[i][1] - L[1][3] * w - L[1][2] * z;
      const Quad x = quadOf(vector[i][0] - L[0][3] * w - L[0][2] * z - L[0][1] * y, y, z, w);
      vector[i] = x;
      for (int j = firstColumns_[i]; j < i; ++j)
        vector[j] -= sums(own[j][0] * x, own[j][1] * x, own[j][2] * x, own[j][3] * x);
    }
  });
}

}  // namespace workcell
