#include "kinematics/closed_form.hpp"

#include <algorithm>

namespace workcell {
namespace {

/// How far axes may be from parallel (radians) or from meeting (fractions of the chain's size).
constexpr double kAxisTolerance = 2.5e-3;

/// Axes 1 and 2 that are nearer than this to one plane would cost the quartic too many digits.
constexpr double kCoplanar = 1e-5;

/// The sine of the angle between a frame's z axis and its parent's.
double tilt(const Pose& X) { return X.R.col(2).head<2>().norm(); }

/// The point of a frame's z axis that is nearest to its parent's z axis, in the parent.
Vec3 nearestToParentAxis(const Pose& X) {
  const Vec3 axis = X.R.col(2);
  return X.p - X.p.head<2>().dot(axis.head<2>()) / axis.head<2>().squaredNorm() * axis;
}

Vec3 intoFrame(const Pose& X, const Vec3& point) { return X.R.transpose() * (point - X.p); }

/// A direction given before a joint's fixed pose, seen from the body after the joint.
Vec3 acrossJoint(const Pose& fixed, const Spin& spin, const Vec3& direction) {
  return spin.inverse() * Vec3(fixed.R.transpose() * direction);
}

/// The x and y for which first · (x, y) = f and second · (x, y) = g.
std::array<Sinusoid, 2> solveLinear(const Vec2& first, const Vec2& second, const Sinusoid& f, const Sinusoid& g) {
  const double scale = 1 / (first.x() * second.y() - first.y() * second.x());
  return {(f * second.y() + g * -first.y()) * scale, (g * first.x() + f * -second.x()) * scale};
}

}  // namespace

std::optional<ClosedForm> ClosedForm::of(const Chain& chain) {
  const auto plain = [](const Body& body) { return !body.slides && body.multiplier == 1 && body.offset == 0; };
  if (chain.coordinates().size() != 6 || chain.bodies().size() != 6 || !std::ranges::all_of(chain.bodies(), plain)) {
    return std::nullopt;
  }
  ClosedForm form(chain);
  return form.classify() ? std::optional(std::move(form)) : std::nullopt;
}

ClosedForm::ClosedForm(const Chain& chain)
    : scale_(1 / chain.size()), X_1R_(chain.bodies()[0].X_PB.inverse()), X_T6_(chain.tipPlacement().inverse()) {
  int i = 0;
  for (Pose* fixed : {&f2_, &f3_, &f4_, &f5_, &f6_}) {
    const Pose& X_PB = chain.bodies()[++i].X_PB;
    *fixed = {X_PB.R, scale_ * X_PB.p};
  }
}

bool ClosedForm::accept(double deviation) {
  if (deviation > kAxisTolerance) return false;
  deviation_ = std::max(deviation_, deviation);
  return true;
}

bool ClosedForm::classify() {
  // Two joints on one line leave the arm with five degrees of freedom.
  for (const Pose* fixed : {&f2_, &f3_, &f4_}) {
    if (std::max(tilt(*fixed), fixed->p.head<2>().norm()) < kAxisTolerance) return false;
  }
  if (std::min(tilt(f5_), tilt(f6_)) < kAxisTolerance) return false;
  const Vec3 onFifth = nearestToParentAxis(f6_);
  const Vec3 onFourth = f5_ * Vec3(0, 0, onFifth.z());
  centreOnSixth_ = intoFrame(f6_, onFifth);
  centreOnThird_ = f4_ * onFourth;
  parallelBeforeFifth_ = (f3_.R * f4_.R * f5_.R).row(2);
  const double wristOffset = onFifth.head<2>().norm();
  const bool upright = tilt(f2_) > kAxisTolerance;
  if (upright && accept(std::max(tilt(f3_), tilt(f4_)))) {
    family_ = accept(wristOffset) ? Family::ParallelWithMeetingWrist : Family::Parallel;
    return true;
  }
  if (!accept(std::max(wristOffset, onFourth.head<2>().norm()))) return false;
  if (centreOnThird_.head<2>().norm() < kAxisTolerance) return false;
  family_ = accept(tilt(f3_)) ? Family::WristAfterParallelPair : Family::Wrist;

  return upright || family_ == Family::Wrist;
}

const ClosedForm::Candidates& ClosedForm::solve(const Pose& X_RT, const Vec6& preferred) {
  constexpr double kLeastSlack = 2e-6;         // so that a rounded pose at full stretch still has a root
  constexpr double kSlackPerDeviation = 10;    // errors of the axes add up along the chain
  constexpr double kExactDeviation = 1e-12;    // only rounding, so the answers need no polishing
  constexpr double kHarmlessDeviation = 1e-8;  // too small to add solutions
  Pose T = X_1R_ * X_RT * X_T6_;
  T.p *= scale_;
  preferred_ = preferred;
  solver_ = Subproblems(kLeastSlack + kSlackPerDeviation * deviation_);
  found_.angles.clear();
  switch (family_) {
    case Family::WristAfterParallelPair:
      placeWristInPlane(T);
      break;
    case Family::Wrist:
      placeWrist(T);
      break;
    case Family::ParallelWithMeetingWrist:
      solveParallel(T);
      break;
    case Family::Parallel:
      solveParallelWithOffsetWrist(T);
      break;
  }
  // The roots of a quartic lose digits when two of them are close.
  const bool quadratic = family_ == Family::WristAfterParallelPair || family_ == Family::ParallelWithMeetingWrist;
  found_.exact = quadratic && deviation_ < kExactDeviation && !solver_.singular();
  // Next to a singular pose, axes that miss the shape add solutions, and so does the tolerance where there are none.
  found_.complete = !solver_.singular() || (deviation_ < kHarmlessDeviation && !found_.angles.empty());
  return found_;
}

/// Parallel joints cannot move the wrist centre along axis 2, so joint 1 alone must set that distance.
Spins ClosedForm::shoulder(const Vec3& point) {
  const Vec3 axis = f2_.R.col(2);
  return solver_.roots(dotSpun(point, axis) + -(axis.dot(f2_.p) + (f3_ * centreOnThird_).z()), preferred_[0]);
}

/// |F3 Z3 point|²
Sinusoid ClosedForm::squaredReach(const Vec3& onThird) const {
  return dotSpun(f3_.R.transpose() * f3_.p, onThird) * 2 + (f3_.p.squaredNorm() + onThird.squaredNorm());
}

/// Joint 3 sets the distance of a point on body 3 from the origin of F2.
Spins ClosedForm::elbow(const Vec3& onThird, const Vec3& target) {
  return solver_.roots(squaredReach(onThird) + -target.squaredNorm(), preferred_[2]);
}

void ClosedForm::placeWristInPlane(const Pose& T) {
  const Vec3 centre = T * centreOnSixth_;
  for (const Spin& z1 : shoulder(centre)) {
    const Vec3 target = intoFrame(f2_, z1.inverse() * centre);
    for (const Spin& z3 : elbow(centreOnThird_, target)) {
      turnWrist(T, z1, solver_.between(f3_ * (z3 * centreOnThird_), target, preferred_[1]), z3);
    }
  }
}

/// Pieper's method. Joint 1 changes neither the centre's height along axis 1 nor its distance from a point on it, which
/// gives two linear equations in y = Z2 F3 Z3 centre whose right sides depend on joint 3 alone.
void ClosedForm::placeWrist(const Pose& T) {
  const Vec3 centre = T * centreOnSixth_;
  const Vec3 axis = f2_.R.row(2);
  const Vec3 origin = intoFrame(f2_, Vec3::Zero());
  const Sinusoid reach = squaredReach(centreOnThird_);
  const Sinusoid height = dotSpun(f3_.R.row(2), centreOnThird_) + f3_.p.z();
  const Sinusoid alongAxis = height * -axis.z() + (centre.z() + axis.dot(origin));
  const Sinusoid alongOrigin = (reach + (origin.squaredNorm() - centre.squaredNorm())) * 0.5 + height * -origin.z();
  const auto finish = [&](const Spin& z2, const Spin& z3) {
    turnWrist(T, solver_.between(f2_ * (z2 * (f3_ * (z3 * centreOnThird_))), centre, preferred_[0]), z2, z3);
  };
  if (std::abs(axis.cross(origin).z()) > kCoplanar) {
    const auto [x, y] = solveLinear(axis.head<2>(), origin.head<2>(), alongAxis, alongOrigin);
    for (const Spin& z3 : solver_.roots(std::array{x, y, height}, reach)) {
      finish(solver_.between(f3_ * (z3 * centreOnThird_), {x.at(z3), y.at(z3), 0}, preferred_[1]), z3);
    }
    return;
  }
  // Axes 1 and 2 meet or are parallel, so the two left sides are multiples of one.
  const Vec2 row = (axis.head<2>().norm() > origin.head<2>().norm() ? axis : origin).head<2>().normalized();
  const double a = row.dot(axis.head<2>());
  const double b = row.dot(origin.head<2>());
  const Sinusoid alongRow = (alongAxis * a + alongOrigin * b) * (1 / (a * a + b * b));
  for (const Spin& z3 : solver_.roots(alongAxis * b + alongOrigin * -a, preferred_[2])) {
    const Sinusoid f = dotSpun({row.x(), row.y(), 0}, f3_ * (z3 * centreOnThird_)) + -alongRow.at(z3);
    for (const Spin& z2 : solver_.roots(f, preferred_[1])) finish(z2, z3);
  }
}

void ClosedForm::turnWrist(const Pose& T, const Spin& z1, const Spin& z2, const Spin& z3) {
  const auto beforeFourth = [&](const Vec3& direction) -> Vec3 {
    return f4_.R.transpose() * acrossJoint(f3_, z3, acrossJoint(f2_, z2, z1.inverse() * direction));
  };
  const Vec3 x = beforeFourth(T.R.col(0));
  const Vec3 z = beforeFourth(T.R.col(2));
  const Vec3 arm(z1.angle(), z2.angle(), z3.angle());
  for (const Spin& z5 : solver_.atAngle(f5_.R.row(2), f6_.R.col(2), z)) {
    const Spin z4 = solver_.between(f5_.R * (z5 * f6_.R.col(2)), z, preferred_[3]);
    const Vec3 last = f6_.R.transpose() * acrossJoint(f5_, z5, z4.inverse() * x);
    found_.angles.emplace_back(arm[0], arm[1], arm[2], z4.angle(), z5.angle(), Spin{last.x(), last.y()}.angle());
  }
}

/// N = (Z1 F2)⁻¹ T
Pose ClosedForm::pastShoulder(const Pose& T, const Spin& z1) const {
  Pose N{.p = intoFrame(f2_, z1.inverse() * T.p)};
  for (int i = 0; i < 3; ++i) N.R.col(i) = f2_.R.transpose() * (z1.inverse() * T.R.col(i));
  return N;
}

/// Joint 5 alone sets the angle between axis 6 and the parallel axes.
void ClosedForm::solveParallel(const Pose& T) {
  for (const Spin& z1 : shoulder(T * centreOnSixth_)) {
    const Pose N = pastShoulder(T, z1);
    const double q1 = z1.angle();
    for (const Spin& z5 : solver_.atAngle(parallelBeforeFifth_, f6_.R.col(2), N.R.col(2))) finishParallel(N, q1, z5);
  }
}

/// The direction and the origin of axis 6, measured along the parallel axes, are linear in joint 5's cosine and sine.
void ClosedForm::solveParallelWithOffsetWrist(const Pose& T) {
  const Vec3 axis = f2_.R.col(2);
  const Sinusoid direction = dotSpun(parallelBeforeFifth_, f6_.R.col(2));
  const Sinusoid origin = dotSpun(parallelBeforeFifth_, f6_.p) + (axis.dot(f2_.p) + (f3_ * (f4_ * f5_.p)).z());
  const auto fifth = solveLinear({direction.a, direction.b}, {origin.a, origin.b},
                                 dotSpun(T.R.col(2), axis) + -direction.k, dotSpun(T.p, axis) + -origin.k);
  for (const Spin& z1 : solver_.roots(fifth, {.k = 1})) {
    finishParallel(pastShoulder(T, z1), z1.angle(), {fifth[0].at(z1), fifth[1].at(z1)});
  }
}

/// With axis 6 parallel too, any angle of joint 6 will do that leaves the origin of body 4 within the elbow's reach.
Spin ClosedForm::sixthWithinReach(const Pose& N, const Vec3& fourthOrigin, const Spin& wanted) {
  const Sinusoid reach = squaredReach(f4_.p);
  const Sinusoid needed =
      dotSpun(fourthOrigin, N.R.transpose() * N.p) * 2 + (N.p.squaredNorm() + fourthOrigin.squaredNorm());
  const double swing = std::hypot(reach.a, reach.b);
  const double possible = std::clamp(needed.at(wanted), reach.k - swing, reach.k + swing);
  if (possible == needed.at(wanted)) return wanted;
  const Spins edges = solver_.roots(needed + -possible, preferred_[5]);
  const auto* nearest = std::ranges::max_element(edges, {}, [&](const Spin& z) { return (z * wanted.inverse()).c; });
  return nearest == edges.end() ? wanted : *nearest;
}

/// Joint 6 follows from the direction of the parallel axes, and then joints 2, 3 and 4 are a planar arm.
void ClosedForm::finishParallel(const Pose& N, double q1, const Spin& z5) {
  const auto beforeSixth = [&](const Vec3& v) -> Vec3 { return f6_.R.transpose() * (z5.inverse() * v); };
  const Vec3 fourthOrigin = intoFrame(f6_, z5.inverse() * intoFrame(f5_, Vec3::Zero()));
  const Vec3 parallel = beforeSixth(parallelBeforeFifth_);
  Spin z6 = solver_.between(N.R.row(2), parallel, preferred_[5]);
  if (Subproblems::onAxis(parallel)) z6 = sixthWithinReach(N, fourthOrigin, z6);
  const Vec3 target = N * (z6.inverse() * fourthOrigin);
  const Vec3 fourthX = N.R * (z6.inverse() * beforeSixth(f5_.R.row(0)));
  const double q5 = z5.angle();
  const double q6 = z6.angle();
  for (const Spin& z3 : elbow(f4_.p, target)) {
    const Spin z2 = solver_.between(f3_ * (z3 * f4_.p), target, preferred_[1]);
    const Vec3 x = f4_.R.transpose() * acrossJoint(f3_, z3, z2.inverse() * fourthX);
    found_.angles.emplace_back(q1, z2.angle(), z3.angle(), Spin{x.x(), x.y()}.angle(), q5, q6);
  }
}

}  // namespace workcell
