#include "formats/estimates.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "model/robot.hpp"

namespace workcell {
namespace {

constexpr double kTokenRadius = 0.005;  ///< of a link that is only a frame between two joints

void noteAbout(RobotDescription& robot, std::vector<std::string> names, const std::string& what) {
  constexpr size_t kMostNamed = 12;
  if (names.empty()) return;
  if (const size_t count = names.size(); count > kMostNamed + 1) {
    names.resize(kMostNamed);
    names.push_back(fmt::format("and {} more", count - kMostNamed));
  }
  robot.warnings.push_back(describe({robot.file}, fmt::format("{}: {}", join(names), what)));
}

/// At unit density; without mass if it has no shape with a volume.
Inertia solidOfShapes(const Link& link) {
  const Inertia solid = unitDensityInertia(link.collisions);
  return solid.mass > 0 ? solid : unitDensityInertia(link.visuals);
}

/// For a link with no shape to go by: rods to its children, as thick as suits the robot's size.
Inertia solidOfSkeleton(const RobotDescription& robot, int index) {
  double size = 0;
  bool anyShapes = false;
  for (const Link& link : robot.links) {
    size += link.joint.origin.p.norm();
    anyShapes = anyShapes || !link.collisions.empty() || !link.visuals.empty();
  }
  const bool onlyFrame = anyShapes && robot.links[index].collisions.empty();
  const double radius = onlyFrame ? kTokenRadius : std::clamp(0.03 * size, kTokenRadius, 0.15);
  Geometries shapes{{Sphere{radius}}};
  for (const Link& child : robot.links) {
    const Vec3& end = child.joint.origin.p;
    if (child.parent != index || end.norm() < radius) continue;
    shapes.push_back({Cylinder{radius, end.norm()}, {rotationWithZ(end.normalized()), end / 2}});
  }
  return unitDensityInertia(shapes);
}

/// Keeps the link's mass and its centre.
void estimateTensor(RobotDescription& robot, int index) {
  Inertia solid = solidOfShapes(robot.links[index]);
  if (!(solid.mass > 0)) solid = solidOfSkeleton(robot, index);
  Inertia& inertia = robot.links[index].inertia;
  inertia.tensor = inertia.mass / solid.mass * solid.tensor;
}

/// The second moments of mass along the principal axes. A tensor is possible when none is negative.
Vec3 spreadOf(const PrincipalAxes& axes) { return Vec3::Constant(axes.moments.sum() / 2) - axes.moments; }

bool isPossible(const Inertia& inertia) {
  constexpr double kRounding = 1e-4;  // a thin plate written with few digits falls just outside
  const PrincipalAxes axes = principalAxes(inertia);
  const double largest = axes.moments.cwiseAbs().maxCoeff();
  return axes.moments.minCoeff() >= -1e-12 * largest && spreadOf(axes).minCoeff() >= -kRounding * largest;
}

void repairTensor(RobotDescription& robot, int index) {
  Inertia& inertia = robot.links[index].inertia;
  const PrincipalAxes axes = principalAxes(inertia);
  if (axes.moments.minCoeff() <= 0) return estimateTensor(robot, index);
  const Vec3 spread = spreadOf(axes).cwiseMax(0.01 * spreadOf(axes).maxCoeff());
  inertia.tensor = axes.frame.R * (Vec3::Constant(spread.sum()) - spread).asDiagonal() * axes.frame.R.transpose();
}

bool hasNoTensor(const Body& body) { return body.inertia.tensor.isZero(1e-18); }
bool turnsWithoutInertia(const Body& body) { return !body.slides && body.tensorAboutOrigin(2, 2) < 1e-18; }

/// Estimates the tensors of the links with mass, in the moving bodies that `lacksTensor` picks.
void estimateTensors(RobotDescription& robot, bool (*lacksTensor)(const Body&)) {
  const Robot merged(robot);
  std::vector<std::string> names;
  for (int i = 0; i < std::ssize(robot.links); ++i) {
    const int body = merged.placement(i).body;
    const bool moves = body > 0 || !robot.wheels.empty();
    if (!moves || robot.links[i].inertia.mass == 0 || !lacksTensor(merged.bodies()[body])) continue;
    estimateTensor(robot, i);
    names.push_back(robot.links[i].name);
  }
  noteEstimate(robot, names, "the inertia tensor is zero, so it is estimated from the shape and mass");
}

/// A link that is never drawn, around one that is: a safety zone, or a coarse shape for self-collision.
bool isShell(const RobotDescription& robot, const Robot& merged, int index) {
  if (!robot.links[index].visuals.empty()) return false;
  const Placement& place = merged.placement(index);
  const Bounds shell = bounds(robot.links[index].collisions, place.X_BL);
  for (int i = 0; i < std::ssize(robot.links); ++i) {
    if (merged.placement(i).body != place.body || !(solidOfShapes(robot.links[i]).mass > 0)) continue;
    const Bounds drawn = bounds(robot.links[i].visuals, merged.placement(i).X_BL);
    if (!drawn.isEmpty() && shell.intersects(drawn) &&
        shell.intersection(drawn).volume() > std::min(shell.volume(), drawn.volume()) / 2)
      return true;
  }
  return false;
}

void estimateMasses(RobotDescription& robot) {
  const Robot merged(robot);
  const std::vector<Body>& bodies = merged.bodies();
  const auto massless = [](const Body& body) { return body.inertia.mass == 0; };
  // A bolted root's mass changes no torque, so it is estimated only along with all the others.
  const bool rootCounts = !robot.wheels.empty() || (bodies.size() > 1 && std::ranges::all_of(bodies, massless));
  std::vector<bool> estimated(bodies.size());
  std::vector<std::string> names;
  std::vector<std::string> weightless;
  const auto estimate = [&](int index, const Inertia& solid) {
    robot.links[index].inertia = kEstimatedDensity * solid;
    robot.links[index].massIsEstimated = true;
    estimated[merged.placement(index).body] = true;
    names.push_back(fmt::format("{} ({:.4g} kg)", robot.links[index].name, robot.links[index].inertia.mass));
  };
  for (int i = 0; i < std::ssize(robot.links); ++i) {
    const Link& link = robot.links[i];
    const int body = merged.placement(i).body;
    if (link.inertia.mass > 0 || (body == 0 && !rootCounts)) continue;
    if (!massless(bodies[body])) {
      if (body > 0 && !link.visuals.empty() && !link.joint.moves()) weightless.push_back(link.name);
    } else if (const Inertia solid = solidOfShapes(link); solid.mass > 0 && !isShell(robot, merged, i)) {
      estimate(i, solid);
    }
  }
  for (size_t body = robot.wheels.empty() ? 1 : 0; body < bodies.size(); ++body) {
    if (massless(bodies[body]) && !estimated[body])
      estimate(bodies[body].link, solidOfSkeleton(robot, bodies[body].link));
  }
  noteEstimate(robot, names,
               fmt::format("no mass is given, so it is estimated from the size at {} kg/m³", kEstimatedDensity));
  noteAbout(robot, weightless, "no mass is given, so it is taken to be part of the mass of the link it is fixed to");
}

}  // namespace

void noteEstimate(RobotDescription& robot, const std::vector<std::string>& names, const std::string& what) {
  noteAbout(robot, names, what + "; torque results are estimates");
  robot.estimated = robot.estimated || !names.empty();
}

void completeLimits(RobotDescription& robot, const std::vector<std::string>& passive) {
  std::vector<std::string> noEffort;
  std::vector<std::string> noVelocity;
  std::vector<std::string> noRange;
  for (Link& link : robot.links) {
    Joint& joint = link.joint;
    for (const auto& [limit, names] : {std::pair{&joint.effort, &noEffort}, {&joint.velocity, &noVelocity}}) {
      if (*limit > 0) continue;
      *limit = kInfinity;
      if (std::ranges::count(passive, joint.name) == 0) names->push_back(joint.name);
    }
    if (joint.lower > joint.upper || (joint.lower == 0 && joint.upper == 0)) {
      joint.lower = -kInfinity;
      joint.upper = kInfinity;
      if (!joint.slides()) joint.type = JointType::Continuous;
      noRange.push_back(joint.name);
    }
  }
  noteEstimate(robot, noEffort, "the effort limit is zero or missing, so it is unknown and not applied");
  noteEstimate(robot, noVelocity, "the velocity limit is zero or missing, so it is unknown");
  noteAbout(robot, noRange, "the lower limit is not below the upper, so the range is unknown and not applied");
}

void repairTensors(RobotDescription& robot) {
  std::vector<std::string> names;
  for (int i = 0; i < std::ssize(robot.links); ++i) {
    if (isPossible(robot.links[i].inertia)) continue;
    repairTensor(robot, i);
    names.push_back(robot.links[i].name);
  }
  noteEstimate(robot, names, "no real body has this inertia tensor, so it is repaired");
  estimateTensors(robot, turnsWithoutInertia);
}

bool lacksInertias(const RobotDescription& robot) {
  const Robot merged(robot);
  const auto lacks = [](const Body& body) {
    return body.inertia.mass == 0 || hasNoTensor(body) || turnsWithoutInertia(body);
  };
  return std::any_of(merged.bodies().begin() + (robot.wheels.empty() ? 1 : 0), merged.bodies().end(), lacks) ||
         !std::ranges::all_of(robot.links, isPossible, &Link::inertia);
}

void completeInertias(RobotDescription& robot) {
  estimateMasses(robot);
  estimateTensors(robot, hasNoTensor);
  repairTensors(robot);
}

}  // namespace workcell
