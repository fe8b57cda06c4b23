#include "render/shadow_map.hpp"

#include <utility>

namespace workcell {
namespace {

constexpr double kDepthPerSide = 4;
constexpr float kFaintestCaster = 0.6F;  ///< opacity

}  // namespace

ShadowMap::ShadowMap(const Vec3& towardsLight, int texels)
    : R_LW_(rotationWithZ(towardsLight).transpose()),
      all_(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, {texels, texels}) {}

void ShadowMap::fit(const InstanceList& casters, const Camera& camera) {
  Bounds seen;
  for (const SurfaceInstance* caster : casters) {
    const Vec3 half = R_LW_.cwiseAbs() * caster->box.sizes() / 2;
    seen.extend(R_LW_ * caster->box.center() - half).extend(R_LW_ * caster->box.center() + half);
  }
  const Vec3 target = R_LW_ * camera.target;
  const Vec3 reach = Vec3::Constant(std::max(1.2 * camera.distance, 1.0));
  seen = seen.intersection(Bounds(target - reach, target + reach));
  if (seen.isEmpty()) seen = Bounds(target - reach, target + reach);

  // The region stays while it serves, so that shadows do not shimmer and the fixed map stays valid.
  const double needed = seen.sizes().maxCoeff() / 2;
  const Vec3 covered = Vec3::Constant(0.97 * radius_);
  if (Bounds(centre_ - covered, centre_ + covered).contains(seen) && radius_ < 1.8 * needed) return;
  centre_ = seen.center();
  radius_ = std::max(1.2 * needed, 0.01);
}

Eigen::Matrix4d ShadowMap::worldToClip() const {
  Eigen::Matrix4d matrix = Eigen::Matrix4d::Identity();
  matrix.topRows<3>() << R_LW_ / radius_, -centre_ / radius_;
  matrix.row(2) /= -kDepthPerSide;
  return matrix;
}

Eigen::Matrix4d ShadowMap::worldToMap() const {
  Eigen::Matrix4d matrix = worldToClip();
  matrix.topRows<3>() /= 2;
  matrix.col(3).head<3>().array() += 0.5;
  return matrix;
}

/// Leaves the whole map bound.
void ShadowMap::copyInFixed(std::span<const SurfaceInstance* const> fixed, const SurfaceBatches& batches) {
  Fingerprint content;
  content.add(centre_, radius_);
  for (const SurfaceInstance* caster : fixed) content.add(caster->surface, caster->attributes.toWorld);
  if (!fixed_) fixed_.emplace(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, all_.size);
  if (std::exchange(fixedContent_, content) != content) {
    fixed_->bind();
    glClear(GL_DEPTH_BUFFER_BIT);
    batches.draw(fixed);
  }
  all_.bind();
  glBindFramebuffer(GL_READ_FRAMEBUFFER, fixed_->framebuffer.name());
  const int texels = all_.size.width;
  glBlitFramebuffer(0, 0, texels, texels, 0, 0, texels, texels, GL_DEPTH_BUFFER_BIT, GL_NEAREST);
}

void ShadowMap::update(const std::vector<SurfaceInstance>& instances, const Camera& camera,
                       const SurfaceBatches& batches, const Shader& silhouette) {
  InstanceList casters =
      instancesWhere(instances, [](const auto& each) { return each.attributes.color.a >= kFaintestCaster; });
  fit(casters, camera);
  silhouette.use();
  silhouette.set("worldToClip", worldToClip());
  glEnable(GL_DEPTH_CLAMP);
  auto firstToDraw = casters.begin();
  if (std::exchange(used_, true)) {
    firstToDraw =
        std::stable_partition(casters.begin(), casters.end(), [](const auto* each) { return each->appearance->fixed; });
    copyInFixed({casters.begin(), firstToDraw}, batches);
  } else {
    all_.bind();
    glClear(GL_DEPTH_BUFFER_BIT);
  }
  batches.draw({firstToDraw, casters.end()});
  glDisable(GL_DEPTH_CLAMP);
}

}  // namespace workcell
