#include "robot/tools/cup_array.hpp"

namespace workcell {

CupArray::CupArray(std::vector<Vec2> centres, double radius, double friction)
    : centres_(std::move(centres)), radius_(radius), friction_(friction) {
  const auto count = static_cast<double>(centres_.size());
  for (const Vec2& centre : centres_) centroid_ += centre / count;
  Eigen::Matrix2d stiffness = count * square(radius) / 2 * Eigen::Matrix2d::Identity();
  for (const Vec2& centre : centres_) stiffness += (centre - centroid_) * (centre - centroid_).transpose();
  if (centres_.empty()) return;
  tiltCompliance_ = stiffness.inverse();
  twistCompliance_ = 1 / stiffness.trace();
}

double CupArray::loadOn(size_t cup, const Vec6& wrench) const {
  const Vec3 force = wrench.head<3>() / static_cast<double>(centres_.size());
  const Vec3 moment = wrench.tail<3>() - Vec3(centroid_.x(), centroid_.y(), 0).cross(wrench.head<3>());
  const Vec2 tilt = tiltCompliance_ * Vec2(-moment.y(), moment.x());
  const double twist = twistCompliance_ * moment.z();
  const Vec2 d = centres_[cup] - centroid_;
  const double shear = std::hypot((force.head<2>() + twist * Vec2(-d.y(), d.x())).norm(), twist * radius_);
  return force.z() + tilt.dot(d) + shear / friction_ + tilt.norm() * radius_ / 2;
}

double CupArray::worstLoad(const Vec3& force, const Vec3& point) const {
  Vec6 wrench;
  wrench << force, point.cross(force);
  double worst = 0;
  for (size_t cup = 0; cup < centres_.size(); ++cup) worst = std::max(worst, loadOn(cup, wrench));
  return worst;
}

}  // namespace workcell
