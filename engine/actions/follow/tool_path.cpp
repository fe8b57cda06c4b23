#include "actions/follow/tool_path.hpp"

#include <fmt/format.h>

#include "actions/draw/stroke_plan.hpp"
#include "cell/run_error.hpp"
#include "motion/paths/pose_curves.hpp"

namespace workcell {
namespace {

ProcessPath::Rounding roundingOf(const FollowStep& step, const RobotSpec& robot) {
  constexpr double kCornerAcceleration = 2;  // m/s²
  constexpr double kLeastBlend = 0.001;
  if (step.blend) return {0, *step.blend, *step.blend};
  return {square(step.speed) / robot.limits.toolAcceleration.value_or(kCornerAcceleration), kLeastBlend};
}

/// The tool's turning is smoothed over a few stretches, so a fast path has longer ones.
int stretchesOf(double span, double speed) {
  constexpr double kFinestPitch = 0.003;  // m
  constexpr double kStretchTime = 0.04;   // s
  constexpr double kMostStretches = 20'000;
  return static_cast<int>(
      std::clamp(std::ceil(span / std::max(kFinestPitch, speed * kStretchTime)), 2.0, kMostStretches));
}

std::vector<Eigen::Vector4d> quaternionsOf(const std::vector<Mat3>& rotations) {
  std::vector<Eigen::Vector4d> all;
  for (const Mat3& R : rotations) {
    const Eigen::Vector4d next = Eigen::Quaterniond(R).coeffs();
    all.emplace_back((all.empty() || all.back().dot(next) > 0 ? 1.0 : -1.0) * next);
  }
  return all;
}

}  // namespace

ToolPath::ToolPath(const Cell& cell, const CellRobot& robot, const FollowStep& step, const Pose& X_WF, const Mat3& R_FT)
    : cell_(cell),
      robot_(robot),
      X_WF_(X_WF),
      curve_(step.points, roundingOf(step, robot.spec())),
      stretches_(stretchesOf(curve_.span(), step.speed)) {
  constexpr int kOffsetPasses = 2;
  constexpr int kRotationPasses = 8;
  constexpr double kChord = 1e-4;  // m; short enough to measure the smallest rounding by
  const bool turns = step.orient == FollowStep::Orient::Path;
  const auto turnAt = [&](int i) {
    return turns && i > 0 ? shortestTurn(curve_.direction((i - 1) * pitch()), curve_.direction(i * pitch()))
                          : Mat3::Identity();
  };
  std::vector<Mat3> rotations{R_FT};
  for (int i = 1; i <= stretches_; ++i) rotations.emplace_back(turnAt(i) * rotations.back());
  std::vector<Vec3> offsets(rotations.size(), Vec3::Zero());
  if (step.force) {
    const std::vector<Footing> footings = survey(rotations);
    Mat3 R = R_FT;
    for (int i = 0; i <= stretches_; ++i) {
      R = turnAt(i) * R;
      rotations[i] = R = shortestTurn(R.col(2), -footings[i].normal) * R;
      offsets[i] = footings[i].offset - *step.force / robot.spec().tipStiffness() * footings[i].normal;
    }
  } else {
    findTouched(rotations);
  }
  offset_ = {std::move(offsets), span(), kOffsetPasses};
  rotation_ = {quaternionsOf(rotations), span(), kRotationPasses};
  const auto chords = static_cast<int>(std::clamp(span() / kChord, 10.0, 1e6));
  for (int i = 0; i < chords; ++i) length_ += (point(span() * (i + 1) / chords) - point(span() * i / chords)).norm();
}

std::optional<RayHit> ToolPath::probe(const Vec3& from, const Vec3& to) {
  const auto hit =
      cell_.world.castRay(X_WF_ * from, X_WF_ * to, [&](BodyId body) { return !robot_.plant.carries(body); });
  if (hit && std::ranges::count(surfaces_, hit->body) == 0) surfaces_.push_back(hit->body);
  return hit;
}

/// It looks along the tool, and leans over only where the surface is steep to that, so that it can go round a drum.
/// Where there is no surface, that of the last place stands in, and the force loop will tell.
std::vector<ToolPath::Footing> ToolPath::survey(const std::vector<Mat3>& rotations) {
  constexpr double kSteepest = 45 * kDegree;
  std::vector<Footing> footings;
  Vec3 into = rotations[0].col(2);
  double depth = 0;
  for (int i = 0; i <= stretches_; ++i) {
    if (i > 0) into = rotations[i] * rotations[i - 1].transpose() * into;
    if (!footings.empty()) {
      const Vec3 turn = rotationVector(shortestTurn(into, -footings.back().normal));
      if (turn.norm() > kSteepest) into = rotationFromVector((1 - kSteepest / turn.norm()) * turn) * into;
    }
    const Vec3 top = curve_.point(i * pitch()) + (depth - kSearchDepth) * into;
    if (const auto hit = probe(top, top + 2 * kSearchDepth * into)) {
      depth += hit->distance - kSearchDepth;
      footings.resize(i + 1, {depth * into, X_WF_.R.transpose() * hit->normal});
    } else if (!footings.empty()) {
      footings.push_back(footings.back());
    }
  }
  if (!footings.empty()) return footings;
  throw RunError(Cause::NoSurface, fmt::format("the tool of '{}' points at no surface within {:g} mm of its path",
                                               robot_.name(), 1000 * kSearchDepth));
}

/// Rays beside the axis find both sides of a fillet.
void ToolPath::findTouched(const std::vector<Mat3>& rotations) {
  constexpr double kNear = 0.001;
  for (int i = 0; i <= stretches_; ++i) {
    const Pose X_FT{rotations[i], curve_.point(i * pitch())};
    for (const Vec2& side : {Vec2(kNear, 0), Vec2(-kNear, 0), Vec2(0, kNear), Vec2(0, -kNear)})
      probe(X_FT * Vec3(side.x(), side.y(), -5 * kNear), X_FT * Vec3(side.x(), side.y(), kNear));
  }
}

Pose ToolPath::pose(double u) const {
  return {Eigen::Quaterniond(rotation_(u)).normalized().toRotationMatrix(), point(u)};
}

double ToolPath::advance(double u, double distance) const {
  constexpr int kRounds = 6;
  const Vec3 from = point(u);
  double step = distance;
  for (int round = 0; round < kRounds; ++round) {
    step = std::min(step, span() - u);
    const double chord = (point(u + step) - from).norm();
    if (chord > 0) step *= distance / chord;
  }
  return std::min(u + step, span());
}

}  // namespace workcell
