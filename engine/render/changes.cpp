#include "render/changes.hpp"

#include <utility>

namespace workcell {

PictureRegion Changes::update(const Fingerprint& view, const Eigen::Matrix4d& worldToClip, const Reach& reach,
                              const std::vector<SurfaceInstance>& instances, const std::vector<DrawLine>& lines) {
  const std::vector<Mark> before = std::exchange(marks_, {});
  for (const SurfaceInstance& each : instances) {
    Fingerprint& print = marks_.emplace_back(Mark{{}, each.box, true}).print;
    print.add(each.surface, each.texture, each.attributes, each.appearance->selected);
  }
  for (const auto& [from, to, stroke, pointed] : lines) {
    Fingerprint& print = marks_.emplace_back(Mark{{}, Bounds(from).extend(to)}).print;
    print.add(from, to, stroke.color, stroke.width, stroke.onTop, pointed);
  }
  const PictureRegion whole(Vec2(-1, -1), Vec2(1, 1));
  if (std::exchange(view_, view) != view) return whole;

  PictureRegion region;
  const auto includePoint = [&](const Vec3& point) {
    const Eigen::Vector4d clip = worldToClip * point.homogeneous();
    region.extend(clip.w() > 0 ? PictureRegion(Vec2(clip.head<2>() / clip.w())) : whole);
  };
  const auto include = [&](const Mark& mark) {
    for (int i = 0; i < 8; ++i) {
      const Vec3 corner = mark.box.corner(static_cast<Bounds::CornerType>(i));
      const Vec3 outwards((i & 1) - 0.5, (i >> 1 & 1) - 0.5, (i >> 2) - 0.5);
      includePoint(corner);
      if (!mark.casts) continue;
      const Vec3 blurred = corner + 2 * reach.shadowBlur * outwards;
      includePoint(blurred);
      includePoint(blurred - std::max(blurred.z(), 0.0) / reach.towardsSun.z() * reach.towardsSun);
      const Vec2 shaded = (corner + 2 * reach.shade * outwards).head<2>();
      for (const double z : {0.0, corner.z()}) includePoint({shaded.x(), shaded.y(), z});
    }
  };
  for (size_t i = 0; i < std::max(before.size(), marks_.size()); ++i) {
    if (i < before.size() && i < marks_.size() && before[i].print == marks_[i].print) continue;
    if (i < before.size()) include(before[i]);
    if (i < marks_.size()) include(marks_[i]);
  }
  return region.intersection(whole);
}

}  // namespace workcell
