#include "vision/part_model.hpp"

#include <algorithm>

#include "core/random.hpp"
#include "model/shape_mesh.hpp"
#include "model/solid/mesh_repair.hpp"

namespace workcell::vision {
namespace {

constexpr size_t kSampleCount = 3000;
constexpr double kAnchorsOnWhole = 700;

std::vector<Triangle> trianglesOf(const Geometries& shapes) {
  std::vector<Triangle> triangles;
  for (const Geometry& geometry : shapes) {
    if (!isLoaded(geometry)) continue;
    const Pose& X = geometry.pose;
    for (const Triangle& t : repairMesh(shapeAsMesh(geometry.shape)).surface) {
      if (areaNormal(t).squaredNorm() > 0) triangles.push_back({X * t[0], X * t[1], X * t[2]});
    }
  }
  return triangles;
}

/// By a low-discrepancy sequence, whose steps are the powers of the inverse of the root of x⁴ = x + 1.
std::vector<SurfacePoint> samplesOf(const std::vector<Triangle>& triangles, const std::vector<double>& areaUpTo) {
  const Eigen::Array3d step(0.8191725134, 0.6710436067, 0.5497004779);
  Eigen::Array3d share = Eigen::Array3d::Constant(0.5);
  std::vector<SurfacePoint> samples(kSampleCount);
  for (SurfacePoint& sample : samples) {
    share += step;
    share -= share.floor();
    const Triangle& t = triangles[std::ranges::lower_bound(areaUpTo, share[0] * areaUpTo.back()) - areaUpTo.begin()];
    const Vec2 along = share[1] + share[2] > 1 ? Vec2(1 - share[1], 1 - share[2]) : Vec2(share[1], share[2]);
    sample = {t[0] + along.x() * (t[1] - t[0]) + along.y() * (t[2] - t[0]), areaNormal(t).normalized()};
  }
  return samples;
}

/// The corners show small features that the samples miss.
Symmetry symmetryOf(const std::vector<Triangle>& triangles, const std::vector<SurfacePoint>& samples) {
  constexpr size_t kProbesOfEach = 300;
  std::vector<Vec3> probes;
  for (size_t i = 0; i < kProbesOfEach; ++i) probes.push_back(samples[i].point);
  const size_t corners = 3 * triangles.size();
  for (size_t i = 0; i < corners; i += corners / kProbesOfEach + 1) probes.push_back(triangles[i / 3][i % 3]);
  return {TriangleTree(triangles), probes};
}

std::vector<SurfacePoint> anchorsOf(const PartModel& model) {
  constexpr double kLeastGap = 0.8;      // of the spacing
  constexpr double kSameFacing = 0.985;  // cos 10°
  constexpr int kStepsAround = 72;
  constexpr size_t kMostAnchors = 1200;
  if (model.symmetry.isSpherical()) return {model.samples[0]};
  const std::vector<Pose> turns = model.symmetry.all(kStepsAround);
  std::vector<SurfacePoint> anchors;
  std::vector<SurfacePoint> covered;
  for (const SurfacePoint& sample : model.samples) {
    const auto isNear = [&](const SurfacePoint& other) {
      return (other.point - sample.point).squaredNorm() < square(kLeastGap * model.spacing) &&
             other.normal.dot(sample.normal) > kSameFacing;
    };
    if (anchors.size() == kMostAnchors || std::ranges::any_of(covered, isNear)) continue;
    anchors.push_back(sample);
    for (const Pose& turn : turns) covered.push_back({turn * sample.point, turn.R * sample.normal});
  }
  return anchors;
}

std::vector<Crease> creasesOf(const std::vector<Triangle>& triangles) {
  constexpr double kCoplanar = 1 - 1e-7;
  struct Side {
    std::array<double, 6> ends;
    Vec3 normal;
  };
  std::vector<Side> sides;
  for (const Triangle& t : triangles) {
    for (size_t i = 0; i < 3; ++i) {
      const auto [a, b] = std::minmax(t[i], t[(i + 1) % 3], [](const Vec3& first, const Vec3& second) {
        return std::lexicographical_compare(first.begin(), first.end(), second.begin(), second.end());
      });
      sides.push_back({{a.x(), a.y(), a.z(), b.x(), b.y(), b.z()}, areaNormal(t).normalized()});
    }
  }
  std::ranges::stable_sort(sides, {}, &Side::ends);
  std::vector<Crease> creases;
  for (size_t i = 0; i < sides.size(); ++i) {
    const Side& side = sides[i];
    // The rim of a sheet is where its two sides meet.
    const Vec3 other = i + 1 < sides.size() && sides[i + 1].ends == side.ends ? sides[++i].normal : Vec3(-side.normal);
    if (side.normal.dot(other) < kCoplanar)
      creases.push_back({Vec3::Map(side.ends.data()), Vec3::Map(side.ends.data() + 3), {side.normal, other}});
  }
  Random random(0);
  for (size_t i = creases.size(); i > 1; --i) std::swap(creases[i - 1], creases[random.index(i)]);
  return creases;
}

}  // namespace

PartModel::PartModel(Geometries geometries) : shapes(std::move(geometries)), box(bounds(shapes)) {
  for (Geometry& geometry : shapes) geometry.material.reset();
  const std::vector<Triangle> triangles = trianglesOf(shapes);
  std::vector<double> areaUpTo;
  areaUpTo.reserve(triangles.size());
  for (const Triangle& t : triangles) {
    areaUpTo.push_back(area += areaNormal(t).norm() / 2);
    for (const Vec3& corner : t) diameter = std::max(diameter, 2 * (corner - box.center()).norm());
  }
  if (triangles.empty()) return;
  spacing = std::sqrt(area / kAnchorsOnWhole);
  samples = samplesOf(triangles, areaUpTo);
  symmetry = symmetryOf(triangles, samples);
  anchors = anchorsOf(*this);
  creases = creasesOf(triangles);
}

}  // namespace workcell::vision
