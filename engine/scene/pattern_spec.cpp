#include "scene/pattern_spec.hpp"

#include <fmt/format.h>
#include "scene/copies_spec.hpp"

namespace workcell {
namespace {

constexpr double kMostPatternPoses = 10'000;

CopiesSpec gridOf(const PatternSpec& pattern) { return {pattern.count, pattern.pitch.value_or(Vec3::Zero())}; }

int posesPerPoint(const PatternSpec& pattern) { return std::max(static_cast<int>(pattern.poses.size()), 1); }

void checkPattern(const PatternSpec& pattern) {
  if (pattern.count.empty() && pattern.poses.empty()) throw InputError("a pattern needs 'count' or 'poses'");
  if (pattern.count.empty() && pattern.pitch) throw InputError("'pitch' goes with 'count'");
  if (!pattern.count.empty()) checkGrid(gridOf(pattern), "poses");
  if (gridOf(pattern).total() * posesPerPoint(pattern) > kMostPatternPoses)
    throw InputError(fmt::format("the limit is {} poses in a pattern", kMostPatternPoses));
}

}  // namespace

int PatternSpec::size() const { return static_cast<int>(gridOf(*this).total()) * posesPerPoint(*this); }

PoseSpec PatternSpec::pose(int number) const {
  PoseSpec pose = poses.empty() ? PoseSpec() : poses[number % poses.size()];
  if (pose.frame.empty()) {
    const Pose X_FP = origin.local() * pose.local();
    pose = {X_FP.p,
            origin.rpy && pose.rpy ? rpyFromRotation(X_FP.R)
            : origin.rpy           ? origin.rpy
                                   : pose.rpy,
            origin.frame};
  }
  pose.xyz += gridOf(*this).offset(number / posesPerPoint(*this));
  return pose;
}

Fields fieldsOf(PatternSpec& pattern) {
  using enum Dimension;
  return Fields{.title = "pattern", .check = [&pattern] { checkPattern(pattern); }}
      .including(fieldsOf(pattern.origin))
      .with({{"count",
              &pattern.count,
              "The number of poses along x, y and z of the pattern's `frame`; x counts fastest.",
              Number,
              {1, 1e4}},
             {"pitch",
              &pattern.pitch,
              "The distance from one pose to the next, along x, y and z.",
              Length,
              {-1000, 1000}},
             {"poses", listOfRecords(pattern.poses),
              "Poses seen from the pattern's own, unless they name a frame. With `count`, the list is repeated at each "
              "point of the grid."}});
}

}  // namespace workcell
