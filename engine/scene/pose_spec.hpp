#pragma once

#include "core/pose.hpp"
#include "scene/field.hpp"

namespace workcell {

/// What a goal leaves for the arm to choose.
enum class FreeTurn { None, Spin, Rotation };

/// A pose as a scene writes it.
struct PoseSpec {
  Vec3 xyz = Vec3::Zero();
  std::optional<Vec3> rpy;
  Name frame;                ///< empty for the world
  std::vector<double> quat;  ///< as written; reading turns it into `rpy`
  FreeTurn free = FreeTurn::None;

  /// In its frame.
  Pose local() const { return poseFromXyzRpy(xyz, rpy.value_or(Vec3::Zero())); }
};

/// "arm/tool0" as its owner and its link; the link may be empty.
std::pair<std::string, std::string> splitFrame(const std::string& frame);

Fields fieldsOf(PoseSpec& pose);

/// Those of the pose of an object or a device, which also takes `mount`. Reading makes the mount its frame.
Fields mountedFieldsOf(PoseSpec& pose, Name& mount);

/// Those of a pose that an arm is sent to, which also takes `free`.
Fields goalFieldsOf(PoseSpec& pose);

}  // namespace workcell
