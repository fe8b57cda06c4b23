#include "actions/actions.hpp"

namespace workcell {

/// All joints slow down in step, so the arm keeps its direction.
Task actions::brake(Actor& actor) {
  constexpr double kDeceleration = 4;  // rad/s² or m/s², of the fastest joint
  Servo& servo = actor.robot().servo;
  servo.closeLoop();
  servo.endShift();
  const double step = actor.cell().step();
  const VecX speed = servo.reference().qd;
  const double stopTime = speed.lpNorm<Eigen::Infinity>() / kDeceleration;
  VecX q = servo.reference().q;
  for (double time = step; time < stopTime; time += step) {
    servo.follow(q += step * (1 - time / stopTime) * speed);
    co_await kNextStep;
  }
}

}  // namespace workcell
