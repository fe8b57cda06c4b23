#pragma once

#include "render/surface_batches.hpp"

namespace workcell {

/// The depth of the scene as a distant light sees it. From the second picture on, fixed items are kept in a
/// map of their own and copied in.
class ShadowMap {
 public:
  /// `towardsLight` is a unit vector; the map has `texels` to a side.
  ShadowMap(const Vec3& towardsLight, int texels);

  /// Covers the part of the scene around what the camera looks at. `silhouette` is the shader to draw with.
  void update(const std::vector<SurfaceInstance>& instances, const Camera& camera, const SurfaceBatches& batches,
              const Shader& silhouette);

  GLuint texture() const { return all_.texture.name(); }
  /// To texture coordinates and depth, each from 0 to 1.
  Eigen::Matrix4d worldToMap() const;
  /// The length in the world that the map's side covers. Its depth covers four times that.
  double side() const { return 2 * radius_; }

 private:
  void fit(const InstanceList& casters, const Camera& camera);
  Eigen::Matrix4d worldToClip() const;
  void copyInFixed(std::span<const SurfaceInstance* const> fixed, const SurfaceBatches& batches);

  Mat3 R_LW_;
  Vec3 centre_ = Vec3::Zero();  ///< in the light's axes
  double radius_ = 1;
  TextureTarget all_;
  std::optional<TextureTarget> fixed_;
  bool used_ = false;
  Fingerprint fixedContent_;
};

}  // namespace workcell
