#pragma once

#include "model/geometry.hpp"
#include "vision/intrinsics.hpp"

namespace workcell::vision {

/// Pixels from `min` to `max`, both included.
using PixelBox = Eigen::AlignedBox2i;

/// The pixels whose centres may lie in a box that is given in frame B, as far as they are within `limits`.
PixelBox pixelsOf(const Intrinsics& intrinsics, const Bounds& box, const Pose& X_CB, const PixelBox& limits);

/// A depth buffer, drawn on the CPU with one ray through the centre of each pixel. Spheres and cylinders are met
/// exactly. Surfaces that are more than a quarter transparent are left out.
class Raster {
 public:
  struct Fragment {
    float depth = std::numeric_limits<float>::infinity();
    int label = -1;
    Eigen::Vector3f normal = Eigen::Vector3f::Zero();  ///< in the camera's frame, and towards it
    std::array<uint8_t, 3> albedo{};
  };

  /// Those of a mesh's triangles, or those blended from its vertices.
  enum class Normals { Flat, Smooth };

  Raster(const Intrinsics& intrinsics, Normals normals);

  void draw(const Geometries& geometries, const Pose& X_CB, int label);

  /// The endless x-y plane of frame P.
  void drawPlane(const Pose& X_CP, const Color& color, int label);

  const Intrinsics& intrinsics() const { return intrinsics_; }
  const std::vector<Fragment>& fragments() const { return fragments_; }

 private:
  struct Paint;
  struct Corner {
    Vec3 point;
    Vec2 pixel;
  };

  void drawSurface(const Surface& surface, const Pose& X_CG, const Vec3& scale, const Paint& paint);
  PixelBox pixelsOfTriangle(const std::array<const Corner*, 3>& corners) const;

  template <class Intersect>
  void drawByRays(const PixelBox& box, const Pose& X_CG, const Paint& paint, Intersect intersect);

  Intrinsics intrinsics_;
  PixelBox whole_;
  Normals normals_;
  std::vector<Fragment> fragments_;
  std::vector<double> xs_, ys_;  ///< of the rays of each column and row
  std::vector<Corner> corners_;
};

}  // namespace workcell::vision
