#include "scene_file/resolve_follow.hpp"

#include <fmt/format.h>

#include "formats/loose_path.hpp"
#include "formats/point_table.hpp"

namespace workcell {

void resolveFollow(FollowStep& follow, const Location& where, const Path& folder, Warnings& warnings) {
  constexpr double kSamePoint = 5e-5;    // m
  constexpr double kBackwards = -0.996;  // cos 175°
  constexpr double kSuspectWidth = 20;   // m
  std::vector<Vec3>& points = follow.points;
  if (const Name& name = follow.file; !name.empty()) {
    const Path file = resolveLoosely(folder, name.text);
    try {
      points = parsePointTable(readText(file), file.string());
    } catch (const InputError& error) {
      throw InputError(name.where, error.what());
    }
  }
  // Before a run, a point that depends on a signal is not known.
  if (std::ranges::any_of(points, [](const Vec3& point) { return point.hasNaN(); })) return;
  std::vector<Vec3> distinct;
  Eigen::AlignedBox3d box;
  for (const Vec3& point : points) {
    if (distinct.empty() || (point - distinct.back()).norm() >= kSamePoint) distinct.push_back(point);
    box.extend(point);
  }
  points = std::move(distinct);
  if (points.size() < 2) throw InputError(where, "a path needs two or more different points");
  for (size_t i = 1; i + 1 < points.size(); ++i) {
    const Vec3& at = points[i];
    if ((at - points[i - 1]).normalized().dot((points[i + 1] - at).normalized()) > kBackwards) continue;
    throw InputError(where,
                     fmt::format("this path turns straight back at ({:g}, {:g}, {:g}), which no tool can do at a "
                                 "constant speed; begin a second 'follow' there",
                                 at.x(), at.y(), at.z()));
  }
  if (const double width = box.sizes().maxCoeff(); width > kSuspectWidth) {
    warnings.push_back(describe(
        where, fmt::format("this path is {:.0f} m across; if it is in millimetres, {}", width,
                           follow.file.empty() ? "write mm after each number" : "head its columns as in `x (mm)`")));
  }
}

}  // namespace workcell
