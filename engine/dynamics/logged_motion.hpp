#pragma once

#include "dynamics/inverse_dynamics.hpp"
#include "dynamics/smoothing_spline.hpp"
#include "model/joint_log.hpp"

namespace workcell {

struct JointMotion {
  VecX q, qd, qdd;
  VecX
      creep;  ///< below these speeds, the direction in which a joint moves is lost in noise and in the filter's ringing
};

/// The motion in a log, filtered so that it has speeds and accelerations. It refers to the log.
class LoggedMotion {
 public:
  /// Coordinates that the log lacks stay at `rest`. Without a `cutoff` in Hz, it takes the one that best parts this
  /// log's motion from its noise.
  LoggedMotion(const JointLog& log, VecX rest, std::optional<double> cutoff = {});

  const JointLog& log() const { return log_; }
  double cutoff() const { return cutoff_; }

  /// At a time within one of the log's pieces. It does not allocate once the vectors have their size.
  void evaluate(size_t piece, double time, JointMotion& motion) const;

 private:
  VecX leastCreep() const;
  MatX creepOver(size_t piece, const VecX& least) const;

  const JointLog& log_;
  VecX rest_;  ///< zero for the coordinates that are logged
  double cutoff_;
  std::vector<SmoothingSpline> positions_;
  std::vector<MatX> creeps_;  ///< of each piece, with a column for each short stretch of it
};

/// Friction fades below the faster of the creep speeds of a shaft's coordinates.
double creepSpeedOf(const Shaft& shaft, const JointMotion& motion);

/// The torques that a robot with its drive train needs for this motion, with its root at rest and upright.
void driveTorques(const Robot& robot, NewtonEulerScratch& scratch, const JointMotion& motion, VecX& tau);

}  // namespace workcell
