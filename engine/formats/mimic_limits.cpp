#include "formats/mimic_limits.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include "core/text.hpp"

namespace workcell {
namespace {

constexpr std::array kRateLimits{&Joint::velocity, &Joint::acceleration, &Joint::deceleration, &Joint::jerk};

/// The limits on its coordinate within which a body keeps to those of its joint.
Joint limitsAtCoordinate(const Robot& robot, int index) {
  const Body& body = robot.bodies()[index];
  const Joint& joint = robot.jointOfBody(index);
  if (body.multiplier == 0) return {};
  const double first = (joint.lower - body.offset) / body.multiplier;
  const double second = (joint.upper - body.offset) / body.multiplier;
  Joint limits{.lower = std::min(first, second), .upper = std::max(first, second)};
  for (double Joint::*rate : kRateLimits) limits.*rate = joint.*rate / std::abs(body.multiplier);
  return limits;
}

}  // namespace

RobotDescription withMimicLimits(const Robot& robot, const std::vector<int>& coordinates) {
  constexpr double kLeastRoom = 1e-3;  // rad or m
  RobotDescription description = robot.description();
  for (int body = 1; body < robot.bodyCount(); ++body) {
    const int coordinate = robot.bodies()[body].coordinate;
    if (!robot.jointOfBody(body).mimic || std::ranges::count(coordinates, coordinate) == 0) continue;
    const Joint allowed = limitsAtCoordinate(robot, body);
    Joint& leader = description.links[robot.linkOf(coordinate)].joint;
    for (double Joint::*rate : kRateLimits) leader.*rate = std::min(leader.*rate, allowed.*rate);
    const double lower = std::max(leader.lower, allowed.lower);
    const double upper = std::min(leader.upper, allowed.upper);
    if (!(upper - lower > kLeastRoom)) continue;
    leader.lower = lower;
    leader.upper = upper;
    if (leader.type == JointType::Continuous && std::isfinite(upper - lower)) leader.type = JointType::Revolute;
  }
  return description;
}

Warnings ignoredMimicLimits(const Robot& robot) {
  constexpr double kRounding = 1e-3;
  std::vector<std::string> names;
  for (int body = 1; body < robot.bodyCount(); ++body) {
    const Joint allowed = limitsAtCoordinate(robot, body);
    const Joint& leader = robot.joint(robot.bodies()[body].coordinate);
    const auto exceeds = [&](double Joint::*rate) { return leader.*rate > allowed.*rate * (1 + kRounding); };
    const bool passes = leader.lower < allowed.lower - kRounding || leader.upper > allowed.upper + kRounding ||
                        std::ranges::any_of(kRateLimits, exceeds);
    if (robot.jointOfBody(body).mimic && passes) names.push_back(robot.jointOfBody(body).name);
  }
  if (names.empty()) return {};
  return {describe({robot.description().file},
                   fmt::format("{}: a limit of this mimic joint is tighter than its leader's, and is not applied here",
                               join(names)))};
}

}  // namespace workcell
