#include "motion/paths/wording.hpp"

#include <fmt/format.h>
#include "physics/collision/self_collision.hpp"

namespace workcell {
namespace {

std::string describeLength(double length) {
  return std::abs(length) < 1 ? fmt::format("{:.3g} mm", length * 1000) : fmt::format("{:.3f} m", length);
}

std::string describeAngle(double angle) { return fmt::format("{:.4g}°", angle / kDegree); }

}  // namespace

std::string describePoint(const Vec3& point) {
  const Vec3 rounded = (point * 1000).array().round() / 1000 + 0.0;  // adding zero removes the sign of -0
  return fmt::format("({:.3f}, {:.3f}, {:.3f})", rounded.x(), rounded.y(), rounded.z());
}

std::string describePlace(double fraction, const Vec3& tip) {
  return fmt::format("{:.0f}% of the way, with the tool at {}", 100 * fraction, describePoint(tip));
}

std::string describeCollision(const Collision& collision) {
  if (collision.distance <= 0) return fmt::format("{} would hit {}", collision.mover, collision.other);
  return fmt::format("{} would come within {} of {}", collision.mover, describeLength(collision.distance),
                     collision.other);
}

std::string hintFor(const Collision& collision) {
  return collision.ofOwnLinks && collision.distance <= 0 ? ignoringHint(collision.mover, collision.other) : "";
}

std::string describeMiss(const IkResult& closest) {
  constexpr double kNotableAngle = 0.1 * kDegree;  // smaller misses would only clutter the message
  constexpr double kNotableLength = 1e-5;          // m
  constexpr double kAngleDominates = 10;           // rad/m; even a small angle is named if it is most of the miss
  const bool turned =
      closest.rotationError > kNotableAngle || closest.rotationError > kAngleDominates * closest.positionError;
  const bool shifted = closest.positionError > kNotableLength || !turned;
  return fmt::format("out of reach by {}{}{}", shifted ? describeLength(closest.positionError) : "",
                     shifted && turned ? " and " : "", turned ? describeAngle(closest.rotationError) : "");
}

std::optional<std::string> describeBrokenLimit(const Robot& robot, const VecX& q, std::span<const int> coordinates) {
  constexpr double kRounding = 1e-4;
  for (const int i : coordinates) {
    const Joint& joint = robot.joint(i);
    const double limit = std::clamp(q[i], joint.lower, joint.upper);
    if (std::abs(q[i] - limit) < kRounding) continue;
    return fmt::format("{} would pass its limit of {}", joint.name,
                       joint.slides() ? describeLength(limit) : describeAngle(limit));
  }
  return {};
}

}  // namespace workcell
