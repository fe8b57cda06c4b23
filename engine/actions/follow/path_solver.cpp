#include "actions/follow/path_solver.hpp"

#include <fmt/format.h>

#include "motion/motion_error.hpp"
#include "motion/paths/wording.hpp"

namespace workcell {

PathSolver::PathSolver(const Robot& robot, int tcp, bool freeRoll)
    : robot_(robot),
      joints_(robot.chain(tcp)),
      holding_({robot, tcp}, /*freeRoll=*/false),
      rolling_({robot, tcp}, /*freeRoll=*/true),
      freeRoll_(freeRoll) {}

void PathSolver::step(VecX& q, const Pose& X_RT, double fraction, const Vec3& tip) {
  constexpr double kExact = 1e-6;  // m
  constexpr double kLargestMiss = 1e-4;
  constexpr double kLeanMiss = 1e-3;    // for few joints and an angle that was typed with few digits
  constexpr double kLongestJump = 0.5;  // rad
  const bool fewJoints = joints_.size() < 6;
  before_ = q;
  double miss = freeRoll_ ? 0 : holding_.correct(q, X_RT);
  freeRoll_ = freeRoll_ || (fewJoints && miss > kExact);
  if (freeRoll_) miss = rolling_.correct(q = before_, X_RT);
  if (!(miss < (fewJoints ? kLeanMiss : kLargestMiss)))
    throw MotionError::unreachable("the path goes out of reach " + describePlace(fraction, tip));
  if (const auto broken = describeBrokenLimit(robot_, q, joints_)) {
    throw MotionError::unreachable(fmt::format("{} {}{}", *broken, describePlace(fraction, tip),
                                               freeRoll_ ? "" : "; a round tool may do with 'roll: free'"));
  }
  if ((q - before_).norm() > kLongestJump)
    throw MotionError("the arm meets a singularity " + describePlace(fraction, tip));
}

}  // namespace workcell
