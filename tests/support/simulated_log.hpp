#pragma once

#include <fmt/format.h>

#include "core/random.hpp"
#include "dynamics/inverse_dynamics.hpp"

namespace workcell {

/// A log of an arm that swings each joint by three sines, with torques by the textbook's formula.
struct SimulatedLog {
  size_t rows = 10'000;
  double period = 0.004;
  double jitter = 0;  ///< of the rows' times, as a share of the period
  double positionNoise = 0;
  double torqueNoise = 0;  ///< as a share of the joint's friction
  int stillJoint = -1;
  Vec3 wrist = Vec3::Zero();  ///< friction, damping and inertia of a motor that turns with the last two joints
  uint64_t seed = 1;

  /// Friction, damping and rotor inertia.
  static Vec3 drivetrainOf(const Joint& joint) {
    return joint.effort * Vec3(0.05, 0.15 / joint.velocity, 0.015 / joint.velocity);
  }

  /// Calls `write` with each line.
  template <class Write>
  void forEachLine(const Robot& robot, Write write) const {
    const int n = robot.dof();
    std::string line = "time";
    for (int i = 0; i < 2 * n; ++i) line += fmt::format(",{}{}", i < n ? "q" : "tau", i % n + 1);
    write(line + '\n');
    Random random(seed);
    MatX rates(n, 3);
    for (int i = 0; i < 3 * n; ++i) rates(i % n, i / n) = random.uniform(1, 1.8) * std::pow(2.3, i / n) * 0.7;
    NewtonEulerScratch scratch(robot);
    VecX tau;
    for (size_t row = 0; row < rows; ++row) {
      const double time = period * (static_cast<double>(row) + random.uniform(0, jitter));
      VecX q = robot.home();
      VecX qd = VecX::Zero(n);
      VecX qdd = qd;
      for (int i = 0; i < 3 * n; ++i) {
        const double w = rates(i % n, i / n);
        const double speed = i % n == stillJoint ? 0 : 0.5;
        q[i % n] += speed / w * std::sin(w * time + i);
        qd[i % n] += speed * std::cos(w * time + i);
        qdd[i % n] -= speed * w * std::sin(w * time + i);
      }
      inverseDynamics(robot, scratch, q, qd, qdd, tau);
      const auto terms = [](double v, double a) { return Vec3(v == 0 ? 0 : std::copysign(1, v), v, a); };
      tau.tail<2>().array() += wrist.dot(terms(qd.tail<2>().sum(), qdd.tail<2>().sum()));
      line = fmt::format("{:.6f}", time);
      for (int j = 0; j < n; ++j) line += fmt::format(",{:.7f}", random.normal(q[j], positionNoise));
      for (int j = 0; j < n; ++j) {
        const Vec3 drive = drivetrainOf(robot.joint(j));
        line += fmt::format(",{:.4f}", random.normal(tau[j] + drive.dot(terms(qd[j], qdd[j])), torqueNoise * drive[0]));
      }
      write(line + '\n');
    }
  }

  std::string text(const Robot& robot) const {
    std::string all;
    forEachLine(robot, [&](const std::string& line) { all += line; });
    return all;
  }
};

}  // namespace workcell
