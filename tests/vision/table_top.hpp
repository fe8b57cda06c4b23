#pragma once

#include <deque>

#include "vision/capture.hpp"
#include "vision/locate.hpp"

namespace workcell::vision {

inline constexpr Color kRed{0.85F, 0.33F, 0.31F};
inline constexpr Color kBlue{0.23F, 0.44F, 0.85F};
inline constexpr Color kBeige{0.78F, 0.72F, 0.56F};

inline Geometries boxOf(double x, double y, double z) { return {{Box{Vec3(x, y, z) / 1000}}}; }

/// Parts on a table whose top is at z = 0, before a camera of 640 × 480 pixels and 60° that is 1 m from them.
class TableTop {
 public:
  explicit TableTop(double tilt = 0, double depthNoise = 0.001)
      : optics{.intrinsics = Intrinsics::centred(640, 480, 60 * kDegree), .depthNoise = depthNoise},
        X_WC{rotationFromRpy({kPi + tilt, 0, 0.3})} {
    X_WC.p = Vec3(0, 0, 0.075) - X_WC.R.col(2);
    subjects_.push_back({nullptr, translation({0, 0, -0.7})});
    add(boxOf(1200, 1200, 50), translation({0, 0, -0.025}), kBeige);
  }

  Pose add(Geometries shapes, const Pose& X_WB, const Color& color = kRed) {
    for (Geometry& geometry : shapes) geometry.material = Material{color};
    subjects_.push_back({&shapes_.emplace_back(std::move(shapes)), X_WB, static_cast<int>(subjects_.size())});
    return X_WB;
  }

  /// With its lowest point on the table.
  Pose stand(const Geometries& shapes, const Vec2& at, const Mat3& R, const Color& color = kRed) {
    return add(shapes, {R, Vec3(at.x(), at.y(), -bounds(shapes, Pose{R}).min().z())}, color);
  }

  Pose standAtRandom(const Geometries& shapes, Random& random, const Mat3& R = Mat3::Identity()) {
    const Vec2 at{random.uniform(-0.15, 0.15), random.uniform(-0.15, 0.15)};
    return stand(shapes, at, rotationFromRpy({0, 0, random.uniform(0, 2 * kPi)}) * R);
  }

  Capture picture(uint64_t seed = 0) const {
    Random random(seed, "noise");
    return capture(optics, X_WC, subjects_, random);
  }

  Located find(const PartModel& model, const std::optional<Color>& color = kRed, uint64_t seed = 0) const {
    return locate(picture(seed).image, X_WC, model, color);
  }

  Optics optics;
  Pose X_WC;

 private:
  std::deque<Geometries> shapes_;
  std::vector<Subject> subjects_;
};

}  // namespace workcell::vision
