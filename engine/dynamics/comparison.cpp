#include "dynamics/comparison.hpp"

#include <fmt/format.h>

#include "core/random.hpp"
#include "core/units.hpp"
#include "dynamics/inverse_dynamics.hpp"
#include "kinematics/chain.hpp"
#include "kinematics/chain_inertia.hpp"

namespace workcell {
namespace {

/// A chain with its joints at 0.
struct ArmAtZero {
  explicit ArmAtZero(const ComparedArm& arm) : robot(arm.robot), chain(arm.robot, arm.tip) {
    X_RT = chain.tipPose(VecX::Zero(robot.dof()), axes);
  }

  int count() const { return static_cast<int>(axes.size()); }
  bool slides(int i) const { return chain.bodies()[i].slides; }
  const std::string& name(int i) const { return robot.links()[chain.bodies()[i].link].joint.name; }
  const Pose& frame(int i) const { return i < count() ? axes[i] : X_RT; }

  const Robot& robot;
  Chain chain;
  BodyPoses axes;
  Pose X_RT;
};

std::string angleText(double angle) {
  constexpr double kNoise = 1e-13;
  return fmt::format("{:.4g}°", std::abs(angle) < kNoise ? 0 : angle / kDegree);
}

/// How joint `i`, or the tip, differs once the second arm is moved by `shift`; empty if it does not.
std::string misfit(const ArmAtZero& first, const ArmAtZero& second, int i, const Pose& shift, double tolerance) {
  const Pose& one = first.frame(i);
  const Pose other = shift * second.frame(i);
  if (i == first.count()) {
    const double apart = (one.p - other.p).norm();
    const double turned = angleBetween(one.R, other.R);
    if (apart <= tolerance && turned <= tolerance) return "";
    return fmt::format("the tips are {} and {} apart", readableQuantity(apart, "m"), angleText(turned));
  }
  const Vec3 z = one.R.col(2);
  const double tilt = angleApart(z, other.R.col(2));
  const double apart = first.slides(i) ? 0 : z.cross(other.p - one.p).norm();
  if (tilt > kPi - tolerance && apart <= tolerance) return "it runs the other way";
  if (tilt > tolerance) return fmt::format("its axes are {} apart", angleText(tilt));
  return apart > tolerance ? fmt::format("its axes are {} apart", readableQuantity(apart, "m")) : "";
}

/// The position of the second arm's joint `i` at which all beyond it fits the first arm, if there is one.
std::optional<double> zeroOffset(const ArmAtZero& first, const ArmAtZero& second, int i, double tolerance) {
  const Pose& X_RJ = second.axes[i];
  const Pose needed = X_RJ.inverse() * first.X_RT * second.X_RT.inverse() * X_RJ;
  const double offset = second.slides(i) ? needed.p.z() : std::atan2(needed.R(1, 0), needed.R(0, 0));
  const Pose motion = second.slides(i) ? translation({0, 0, offset}) : poseFromXyzRpy(Vec3::Zero(), {0, 0, offset});
  for (int k = i + 1; k <= first.count(); ++k) {
    if (!misfit(first, second, k, X_RJ * motion * X_RJ.inverse(), tolerance).empty()) return std::nullopt;
  }
  return offset;
}

std::optional<Parting> partingOfGeometry(const ArmAtZero& first, const ArmAtZero& second, double tolerance) {
  const int shared = std::min(first.count(), second.count());
  for (int i = 0; i <= shared; ++i) {
    const std::string name = i < first.count() ? first.name(i) : i < second.count() ? second.name(i) : "";
    if (i == shared && first.count() != second.count())
      return Parting{i, name,
                     fmt::format("the first chain has {} joints, and the second {}", first.count(), second.count())};
    if (i < shared && first.slides(i) != second.slides(i))
      return Parting{i, name, "it turns in one model, and slides in the other"};
    if (i < shared && first.chain.bodies()[i].multiplier != second.chain.bodies()[i].multiplier)
      return Parting{i, name, "it does not follow another joint in the same way"};
    const std::string cause = misfit(first, second, i, {}, tolerance);
    if (cause.empty()) continue;
    // A wrong zero shows only in what lies beyond its joint.
    for (int before = i - 1; before >= 0 && first.count() == second.count(); --before) {
      const std::optional<double> offset = zeroOffset(first, second, before, tolerance);
      if (!offset) continue;
      return Parting{before, first.name(before),
                     fmt::format("its zero differs: 0 in the first model is {} in the second",
                                 first.slides(before) ? readableQuantity(*offset, "m") : angleText(*offset))};
    }
    return Parting{i, name, cause};
  }
  return std::nullopt;
}

std::optional<Parting> partingOfMasses(const ComparedArm& first, const ComparedArm& second, double tolerance) {
  const std::vector<Inertia> ones = chainInertias(first.robot, first.tip);
  const std::vector<Inertia> others = chainInertias(second.robot, second.tip);
  for (int i = 0; i < std::ssize(ones); ++i) {
    const Inertia& one = ones[i];
    const Inertia& other = others[i];
    std::string cause;
    if (std::abs(one.mass - other.mass) > tolerance * one.mass) {
      cause = fmt::format("its link weighs {:.6g} kg in the first model, and {:.6g} kg in the second", one.mass,
                          other.mass);
    } else if (const double apart = (one.com - other.com).norm(); apart > tolerance) {
      cause = fmt::format("its link's centres of mass are {} apart", readableQuantity(apart, "m"));
    } else if (const double gap = (one.tensor - other.tensor).norm(); gap > tolerance * one.tensor.norm() + 1e-15) {
      cause = fmt::format("its link's inertia tensors differ by {:.3g} kg·m²", gap);
    }
    if (!cause.empty()) return Parting{i, ArmAtZero(first).name(i), cause};
  }
  return std::nullopt;
}

void measureDifferences(const ComparedArm& first, const ComparedArm& second, double tolerance, ArmComparison& result) {
  constexpr int kStates = 100;
  const Chain chain(first.robot, first.tip);
  const auto count = std::ssize(chain.coordinates());
  if (std::ssize(second.robot.chain(second.tip)) != count) return;
  const auto evaluate = [&](const ComparedArm& arm, const MatX& state) {
    const std::vector<int> own = arm.robot.chain(arm.tip);
    MatX whole = MatX::Zero(arm.robot.dof(), 3);
    for (int i = 0; i < count; ++i) whole.row(own[i]) = state.row(i);
    NewtonEulerScratch scratch(arm.robot);
    VecX all;
    inverseDynamics(arm.robot, scratch, whole.col(0), whole.col(1), whole.col(2), all);
    VecX torques(count);
    for (int i = 0; i < count; ++i) torques[i] = all[own[i]];
    return std::pair(linkPose(arm.robot, VecX(whole.col(0)), arm.tip), torques);
  };
  Random random(0);
  VecX gaps = VecX::Zero(count);
  double largest = 0;
  result.position = result.rotation = result.torque = 0;
  for (int k = 0; k < kStates && count > 0; ++k) {
    MatX state(count, 3);
    for (int i = 0; i < count; ++i) {
      const auto [low, high] = chain.coordinates()[i].span();
      state.row(i) = Vec3{random.uniform(low, high), random.uniform(-1, 1), random.uniform(-1, 1)};
    }
    const auto [X_one, tauOne] = evaluate(first, state);
    const auto [X_other, tauOther] = evaluate(second, state);
    result.position = std::max(result.position, (X_one.p - X_other.p).norm());
    result.rotation = std::max(result.rotation, angleBetween(X_one.R, X_other.R));
    gaps = gaps.cwiseMax((tauOne - tauOther).cwiseAbs());
    largest = std::max(largest, tauOne.cwiseAbs().maxCoeff());
    result.torque = gaps.maxCoeff();
  }
  // Links beside the chain that follow its joints, as in a parallelogram, show only in motion.
  constexpr double kAddedUp = 10;  // differences within the tolerance add up along the chain
  for (int i = 0; i < count && !result.geometry && !result.masses; ++i) {
    if (gaps[i] <= kAddedUp * tolerance * (largest + 1)) continue;
    result.masses = {i, first.robot.joint(chain.coordinates()[i].index).name,
                     fmt::format("its torques differ by up to {:.3g}, though the links on the chain agree", gaps[i])};
  }
}

}  // namespace

ArmComparison compareArms(const ComparedArm& first, const ComparedArm& second, double tolerance) {
  ArmComparison result{partingOfGeometry(ArmAtZero(first), ArmAtZero(second), tolerance)};
  if (!result.geometry) result.masses = partingOfMasses(first, second, tolerance);
  measureDifferences(first, second, tolerance, result);
  return result;
}

}  // namespace workcell
