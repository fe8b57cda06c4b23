#include "formats/mesh/triangles.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <numeric>
#include <span>

#include "core/diagnostic.hpp"

namespace workcell {
namespace {

using Float3 = Eigen::Vector3f;

/// For each corner, the first one whose leading `Floats` numbers have the same bits.
template <size_t Floats>
std::vector<uint32_t> firstEqualCorners(const std::vector<Vertex>& corners) {
  constexpr uint32_t kFree = UINT32_MAX;
  std::vector<uint32_t> table(std::bit_ceil(2 * corners.size() + 1), kFree);
  std::vector<uint32_t> first(corners.size());
  for (uint32_t i = 0; i < corners.size(); ++i) {
    std::array<uint32_t, Floats> key{};
    std::memcpy(key.data(), &corners[i], sizeof(uint32_t) * Floats);
    uint64_t hash = 0;
    for (const uint32_t word : key) hash = (std::rotl(hash, 29) ^ word) * 0x9e3779b97f4a7c15;
    size_t slot = (hash >> 32) & (table.size() - 1);
    while (table[slot] != kFree && std::memcmp(key.data(), &corners[table[slot]], sizeof(uint32_t) * Floats) != 0) {
      slot = (slot + 1) & (table.size() - 1);
    }
    if (table[slot] == kFree) table[slot] = i;
    first[i] = table[slot];
  }
  return first;
}

bool lacksNormal(const Vertex& corner) { return !std::isnormal(Float3(corner.normal.data()).squaredNorm()); }

/// Each normal is the area-weighted mean of the faces at that point that lie within the crease angle of its own.
void addMissingNormals(std::vector<Vertex>& corners) {
  constexpr float kCosineOfCrease = 0.82F;  // 35°
  constexpr size_t kLargestFan = 256;       // the work grows with its square, so a larger one is shaded flat
  std::vector<Float3> areas(corners.size() / 3);
  std::vector<Float3> directions(areas.size());
  for (size_t face = 0; face < areas.size(); ++face) {
    const auto corner = [&](size_t k) { return Float3(corners[3 * face + k].position.data()); };
    areas[face] = (corner(1) - corner(0)).cross(corner(2) - corner(0));
    directions[face] = areas[face].normalized();
  }
  const std::vector<uint32_t> point = firstEqualCorners<3>(corners);
  std::vector<uint32_t> fanStart(corners.size() + 1);
  for (const uint32_t p : point) ++fanStart[p];
  std::partial_sum(fanStart.begin(), fanStart.end(), fanStart.begin());
  std::vector<uint32_t> fans(corners.size());
  for (uint32_t i = 0; i < corners.size(); ++i) fans[--fanStart[point[i]]] = i / 3;

  for (size_t i = 0; i < corners.size(); ++i) {
    if (!lacksNormal(corners[i])) continue;
    const std::span fan(fans.begin() + fanStart[point[i]], fans.begin() + fanStart[point[i] + 1]);
    Float3 sum = fan.size() > kLargestFan ? areas[i / 3] : Float3::Zero().eval();
    for (const uint32_t face : fan.first(fan.size() > kLargestFan ? 0 : fan.size())) {
      if (directions[face].dot(directions[i / 3]) > kCosineOfCrease) sum += areas[face];
    }
    Float3::Map(corners[i].normal.data()) = std::isnormal(sum.squaredNorm()) ? sum : Float3::UnitZ().eval();
  }
}

void checkPositions(std::vector<Vertex>& corners) {
  for (Vertex& corner : corners) {
    for (float& coordinate : corner.position) {
      if (!std::isfinite(coordinate)) throw InputError("the mesh has a vertex that is not a finite number");
      coordinate += 0.0F;  // -0 becomes +0, so that equal points have equal bits
    }
  }
}

/// Corners whose leading `Floats` numbers are equal become one vertex.
template <size_t Floats>
Surface sharingEqualCorners(const std::vector<Vertex>& corners) {
  Surface surface{.indices = firstEqualCorners<Floats>(corners)};
  for (uint32_t i = 0; i < corners.size(); ++i) {
    uint32_t& index = surface.indices[i];
    if (index == i) surface.vertices.push_back(corners[i]);
    index = index == i ? static_cast<uint32_t>(surface.vertices.size() - 1) : surface.indices[index];
  }
  return surface;
}

}  // namespace

void checkTriangleCount(size_t count) {
  constexpr size_t kMostTriangles = 2'000'000;
  if (count <= kMostTriangles) return;
  throw InputError("the mesh has more than the limit of " + std::to_string(kMostTriangles) + " triangles");
}

Surface surfaceFromCorners(std::vector<Vertex> corners) {
  checkPositions(corners);
  if (std::ranges::any_of(corners, lacksNormal)) addMissingNormals(corners);
  for (Vertex& corner : corners) Float3::Map(corner.normal.data()).normalize();
  return sharingEqualCorners<sizeof(Vertex) / sizeof(float)>(corners);
}

Surface weldedSurface(std::vector<Vertex> corners) {
  checkPositions(corners);
  Surface surface = sharingEqualCorners<3>(corners);
  for (Vertex& vertex : surface.vertices) vertex.normal = {};
  for (size_t i = 0; i < corners.size(); i += 3) {
    const auto corner = [&](size_t k) { return Float3(corners[i + k].position.data()); };
    const Float3 area = (corner(1) - corner(0)).cross(corner(2) - corner(0));
    for (size_t k = 0; k < 3; ++k) Float3::Map(surface.vertices[surface.indices[i + k]].normal.data()) += area;
  }
  for (Vertex& vertex : surface.vertices)
    Float3::Map(vertex.normal.data()) =
        lacksNormal(vertex) ? Float3(0, 0, 1) : Float3(vertex.normal.data()).normalized();
  return surface;
}

}  // namespace workcell
