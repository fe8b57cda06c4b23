#pragma once

#include "scene/object_spec.hpp"

namespace workcell {

inline constexpr Range kCameraSide{16, 4096};  ///< in pixels

struct CameraSpec {
  Vec2 pixels{640, 480};
  double fieldOfView = 60 * kDegree;
  double nearest = 0.05;
  double farthest = 10;
  double depthNoise = 0;
  double colorNoise = 0;
  Vec3 positionError = Vec3::Zero();
  Vec3 angleError = Vec3::Zero();
  double latency = 0.1;
};

struct LocateStep {
  Name camera;
  BodySpec target;  ///< only its shape and colour
  bool optional = false;
};

Fields fieldsOf(CameraSpec& camera);
Fields fieldsOf(LocateStep& locate);

}  // namespace workcell
