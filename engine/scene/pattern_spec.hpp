#pragma once

#include "scene/pose_spec.hpp"

namespace workcell {

/// A numbered set of poses, which are the frames `NAME/0`, `NAME/1` and so on.
struct PatternSpec {
  Name name;
  PoseSpec origin;
  std::vector<PoseSpec> poses;
  std::vector<double> count;
  std::optional<Vec3> pitch;

  int size() const;

  /// It has an `rpy` if the pattern gives it one.
  PoseSpec pose(int number) const;
};

Fields fieldsOf(PatternSpec& pattern);

}  // namespace workcell
