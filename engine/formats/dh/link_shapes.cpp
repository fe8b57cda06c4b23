#include "formats/dh/link_shapes.hpp"

#include <algorithm>

#include "kinematics/forward.hpp"

namespace workcell {
namespace {

using Polyline = std::vector<Vec3>;

constexpr double kHubScale = 1.3;  ///< of a joint's housing, to its tube
const Material kTubePaint{.color = {0.80F, 0.82F, 0.84F}, .roughness = 0.4F};
const Material kHubPaint{.color = {0.17F, 0.42F, 0.66F}, .roughness = 0.45F};
const Material kSteel{.color = {0.45F, 0.47F, 0.50F}, .roughness = 0.35F, .metallic = 0.8F};

/// One body's tube, in the body's frame.
struct Limb {
  Polyline path{Vec3::Zero()};
  Polyline solidPath;  ///< the part that collides
  bool solidHub = false;
  double radius = 0;

  double span() const { return (path.back() - path.front()).norm(); }
};

double lengthOf(const Polyline& path) {
  double length = 0;
  for (size_t i = 1; i < path.size(); ++i) length += (path[i] - path[i - 1]).norm();
  return length;
}

void extendPath(Polyline& path, const Vec3& point) {
  if ((point - path.back()).norm() > 1e-9) path.push_back(point);
}

/// What is left after the first `length` of it; nothing if it is shorter.
Polyline cutFromStart(Polyline path, double length) {
  while (length > 0 && path.size() > 1) {
    const Vec3 piece = path[1] - path[0];
    if (piece.norm() > length) {
      path[0] += length * piece.normalized();
      return path;
    }
    length -= piece.norm();
    path.erase(path.begin());
  }
  return path.size() > 1 ? path : Polyline();
}

Polyline reversedPath(const Polyline& path) { return {path.rbegin(), path.rend()}; }

/// From where to where a sliding joint is drawn to travel.
std::pair<double, double> strokeOf(const Joint& joint, double size) {
  const double low = std::isfinite(joint.lower) ? joint.lower : 0;
  return {std::min(low, 0.0), std::max(std::isfinite(joint.upper) ? joint.upper : 0.3 * size, 0.0)};
}

std::vector<Limb> traceLimbs(const Robot& robot, const std::vector<Vec3>& corners) {
  std::vector<Limb> limbs(robot.bodyCount());
  for (int i = 1; i < std::ssize(robot.links()); ++i) {
    const Link& link = robot.links()[i];
    const Placement& parent = robot.placement(link.parent);
    extendPath(limbs[parent.body].path, parent.X_BL * corners[i]);
    extendPath(limbs[parent.body].path, parent.X_BL * link.joint.origin.p);
  }
  // Of a column that turns about its own axis, the lower half is the base, so that nothing rubs on the floor.
  if (limbs.size() > 1 && !robot.bodies()[1].slides && limbs[1].path.size() > 1 &&
      limbs[1].path[1].head<2>().isZero()) {
    limbs[1].path[0] = limbs[1].path[1] / 2;
    extendPath(limbs[0].path, robot.bodies()[1].X_PB * limbs[1].path[0]);
  }
  return limbs;
}

/// Where a body is short, the two bodies beside it come close, and their ends are cut back.
void chooseSolidParts(std::vector<Limb>& limbs) {
  const auto isShort = [&](size_t b) { return b > 0 && b + 1 < limbs.size() && limbs[b].span() < 3 * limbs[b].radius; };
  for (size_t b = 0; b < limbs.size(); ++b) {
    Limb& limb = limbs[b];
    const bool crowdedStart = b > 0 && isShort(b - 1);
    const double cut = 2 * limb.radius;
    limb.solidPath = cutFromStart(limb.path, crowdedStart ? cut : 0);
    limb.solidPath = reversedPath(cutFromStart(reversedPath(limb.solidPath), isShort(b + 1) ? cut : 0));
    limb.solidHub = b > 1 && !crowdedStart && b + 1 < limbs.size();
  }
}

double distanceToSegment(const Vec3& point, const Vec3& from, const Vec3& to) {
  const Vec3 along = to - from;
  const double share = along.isZero() ? 0 : std::clamp((point - from).dot(along) / along.squaredNorm(), 0.0, 1.0);
  return (from + share * along - point).norm();
}

/// The centre line of all that collides, in the root's frame.
Polyline solidCore(const Limb& limb, const Pose& X_RB) {
  Polyline core;
  if (limb.solidHub) core.push_back(X_RB * limb.path[0]);
  for (const Vec3& point : limb.solidPath) core.push_back(X_RB * point);
  return core;
}

double distanceBetween(const Polyline& a, const Polyline& b) {
  constexpr int kSamples = 32;
  double least = kInfinity;
  for (size_t i = 0; i < a.size(); ++i) {
    for (size_t j = 0; j < b.size(); ++j) {
      for (int k = 0; k <= kSamples; ++k) {
        const Vec3 point = a[i] + (a[std::min(i + 1, a.size() - 1)] - a[i]) * k / kSamples;
        least = std::min(least, distanceToSegment(point, b[j], b[std::min(j + 1, b.size() - 1)]));
      }
    }
  }
  return least;
}

/// Slims the limbs that pass close by each other in the home pose, as those of a folded arm do.
void slimCrowdedLimbs(const Robot& robot, std::vector<Limb>& limbs) {
  BodyPoses poses;
  forwardKinematics(robot, robot.home(), poses);
  std::vector<double> shares(limbs.size(), 1.0);
  for (size_t a = 0; a < limbs.size(); ++a) {
    for (size_t b = a + 2; b < limbs.size(); ++b) {
      const double room = distanceBetween(solidCore(limbs[a], poses[a]), solidCore(limbs[b], poses[b]));
      const auto reach = [&](size_t i) { return limbs[i].radius * (limbs[i].solidHub ? kHubScale : 1); };
      const double share = 0.9 * room / (reach(a) + reach(b));
      if (share < 0.2) continue;  // they cross, and no slimming would part them
      for (const size_t i : {a, b}) shares[i] = std::min(shares[i], share);
    }
  }
  for (size_t i = 0; i < limbs.size(); ++i) limbs[i].radius *= shares[i];
}

Geometry rodBetween(const Vec3& from, const Vec3& to, double radius, const std::optional<Material>& material) {
  return {Cylinder{radius, (to - from).norm()}, {rotationWithZ((to - from).normalized()), (from + to) / 2}, material};
}

void addTube(const Polyline& path, double radius, const std::optional<Material>& material, Geometries& shapes) {
  for (size_t i = 1; i < path.size(); ++i) {
    shapes.push_back(rodBetween(path[i - 1], path[i], radius, material));
    const bool bends =
        i > 1 && (path[i] - path[i - 1]).normalized().dot((path[i - 1] - path[i - 2]).normalized()) < 0.99;
    if (bends && material) shapes.push_back({Sphere{radius}, translation(path[i - 1]), material});
  }
}

/// A rail on the body before where more axes ride on it, as in a gantry; else a rod that slides through that body.
void addSlide(const Robot& robot, int b, double radius, double size, RobotDescription& chain) {
  const Body& body = robot.bodies()[b];
  const auto [low, high] = strokeOf(robot.jointOfBody(b), size);
  const bool rail = b == 1 || (b + 1 < robot.bodyCount() && robot.bodies()[b + 1].slides);
  if (high <= low) return;
  if (rail) {
    chain.links[robot.bodies()[b - 1].link].visuals.push_back(
        rodBetween(body.X_PB * Vec3(0, 0, low), body.X_PB * Vec3(0, 0, high), 0.7 * radius, kSteel));
  } else {
    chain.links[body.link].visuals.push_back(rodBetween({0, 0, -high}, {0, 0, -low}, 0.7 * radius, kSteel));
  }
}

void dressLink(const Limb& limb, const Limb* before, Link& link) {
  const double r = limb.radius;
  addTube(limb.path, r, kTubePaint, link.visuals);
  addTube(limb.solidPath, r, std::nullopt, link.collisions);
  if (before == nullptr) {
    link.visuals.push_back(rodBetween(Vec3::Zero(), {0, 0, 0.3 * r}, 1.8 * r, kSteel));
  } else {
    const Vec3 half(0, 0, (limb.path[0].isZero() ? 1.25 : 0.3) * r);
    // A hub as thick as the tube before it would flicker against that.
    const double hub = std::max((kHubScale - 0.1) * r, 1.05 * before->radius);
    link.visuals.push_back(rodBetween(limb.path[0] - half, limb.path[0] + half, hub, kHubPaint));
  }
  if (limb.solidHub) link.collisions.push_back({Sphere{kHubScale * r}, translation(limb.path[0])});
}

}  // namespace

void addLinkShapes(RobotDescription& chain, const std::vector<Vec3>& corners) {
  constexpr double kBaseRadius = 0.035;  // of the whole length; the last link's is half of that
  constexpr double kSizeWithoutLengths = 0.5;
  const Robot robot(chain);
  std::vector<Limb> limbs = traceLimbs(robot, corners);
  double size = 0;
  for (const Limb& limb : limbs) size += lengthOf(limb.path);
  for (const Link& link : robot.links()) {
    if (link.joint.slides()) size += strokeOf(link.joint, 0).second - strokeOf(link.joint, 0).first;
  }
  if (size < 1e-6) size = kSizeWithoutLengths;
  const double stoutness = std::min(1.0, 8.0 / robot.bodyCount());  // a snake is thinner than an arm
  for (int b = 0; b < robot.bodyCount(); ++b) {
    limbs[b].radius = kBaseRadius * stoutness * size * (1 - 0.5 * b / std::max(1, robot.bodyCount() - 1));
  }
  chooseSolidParts(limbs);
  slimCrowdedLimbs(robot, limbs);
  for (int b = 0; b < robot.bodyCount(); ++b) {
    dressLink(limbs[b], b == 0 ? nullptr : &limbs[b - 1], chain.links[robot.bodies()[b].link]);
    if (robot.bodies()[b].slides) addSlide(robot, b, limbs[b].radius, size, chain);
  }
}

}  // namespace workcell
