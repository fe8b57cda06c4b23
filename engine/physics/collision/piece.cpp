#include "physics/collision/piece.hpp"

#include <algorithm>

#include "core/overloaded.hpp"
#include "model/solid/convex_hull.hpp"
#include "model/solid/shape_points.hpp"

namespace workcell {
namespace {

Convex convexIn(const Bounds& box, Convex::Kind kind) { return {kind, box, box.diagonal().norm() / 2}; }

/// Owns the hulls of one mesh. Their corners lie end to end, so that a group's are one run of them.
class HullStore {
 public:
  /// Room is made first, as the hulls point into it.
  HullStore(size_t hulls, size_t corners) {
    hulls_.reserve(2 * hulls);
    blocks_.reserve(hulls + corners / Lanes::kCount);
  }

  const Convex& keep(const Convex& hull) { return hulls_.emplace_back(hull); }

  Convex hullOf(std::span<const Vec3> corners) {
    const size_t first = blocks_.size();
    Bounds box;
    for (size_t begin = 0; begin < corners.size(); begin += Lanes::kCount) {
      CornerBlock& block = blocks_.emplace_back();
      for (size_t lane = 0; lane < Lanes::kCount; ++lane) {
        const Eigen::Vector3f corner = corners[std::min(begin + lane, corners.size() - 1)].cast<float>();
        block.x.values[lane] = corner.x();
        block.y.values[lane] = corner.y();
        block.z.values[lane] = corner.z();
        box.extend(corner.cast<double>());
      }
    }
    Convex hull = convexIn(box, Convex::Kind::Hull);
    hull.corners = std::span(blocks_).subspan(first);
    return hull;
  }

  struct Member {
    std::span<const Vec3> corners;
    Vec3 centre;
  };

  Convex groupOf(std::span<Member> members) {
    if (members.size() == 1) return hullOf(members[0].corners);
    Bounds centres;
    for (const Member& member : members) centres.extend(member.centre);
    int axis = 0;
    centres.sizes().maxCoeff(&axis);
    std::ranges::stable_sort(members, {}, [&](const Member& member) { return member.centre[axis]; });
    const Convex lower = groupOf(members.first(members.size() / 2));
    const Convex upper = groupOf(members.subspan(members.size() / 2));
    Convex group = convexIn(lower.box.merged(upper.box), Convex::Kind::Hull);
    group.corners = {lower.corners.data(), lower.corners.size() + upper.corners.size()};
    group.halves = &keep(lower);
    keep(upper);
    return group;
  }

 private:
  std::vector<Convex> hulls_;
  std::vector<CornerBlock> blocks_;
};

void addTriangles(const MeshShape& mesh, const Pose& pose, std::vector<Piece>& pieces) {
  const std::vector<Triangle> triangles = trianglesOf(*mesh.mesh, mesh.scale);
  const auto store = std::make_shared<HullStore>(triangles.size(), 0);
  for (const Triangle& corners : triangles) pieces.push_back({{store, &store->keep(store->hullOf(corners))}, pose});
}

void addGroup(const MeshShape& mesh, const Pose& pose, std::vector<Piece>& pieces) {
  const std::vector<std::vector<Vec3>> hulls = cornersOfPieces(mesh);
  if (hulls.empty()) return;
  std::vector<HullStore::Member> members;
  size_t count = 0;
  for (const std::vector<Vec3>& corners : hulls) {
    Bounds box;
    for (const Vec3& corner : corners) box.extend(corner);
    members.push_back({corners, box.center()});
    count += corners.size();
  }
  const auto store = std::make_shared<HullStore>(hulls.size(), count);
  pieces.push_back({{store, &store->keep(store->groupOf(members))}, pose});
}

}  // namespace

std::vector<Piece> makePieces(const Geometries& geometries) {
  std::vector<Piece> pieces;
  for (const Geometry& geometry : geometries) {
    if (!isLoaded(geometry)) continue;
    const auto addPrimitive = [&](Convex::Kind kind, const Vec3& half) {
      pieces.push_back({std::make_shared<const Convex>(convexIn({-half, half}, kind)), geometry.pose});
    };
    const Overloaded add{
        [&](const Box& box) { addPrimitive(Convex::Kind::Box, box.size / 2); },
        [&](const Cylinder& it) {
          addPrimitive(Convex::Kind::Cylinder, {it.radius, it.radius, it.length / 2});
        },
        [&](const Sphere& sphere) { addPrimitive(Convex::Kind::Sphere, Vec3::Constant(sphere.radius)); },
        [&](const MeshShape& mesh) { (mesh.concave ? addTriangles : addGroup)(mesh, geometry.pose, pieces); }};
    std::visit(add, geometry.shape);
  }
  return pieces;
}

Piece floorPiece() {
  constexpr double kFar = 1e6;  // m
  return {std::make_shared<const Convex>(convexIn({Vec3::Constant(-kFar), Vec3(kFar, kFar, 0)}, Convex::Kind::Floor))};
}

Bounds boxAround(const Pose& X_AB, const Bounds& box) {
  const Vec3 centre = X_AB * box.center();
  const Vec3 half = X_AB.R.cwiseAbs() * box.sizes() / 2;
  return {centre - half, centre + half};
}

}  // namespace workcell
