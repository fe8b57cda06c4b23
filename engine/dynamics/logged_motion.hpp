#pragma once

#include "dynamics/inverse_dynamics.hpp"
#include "dynamics/smoothing_spline.hpp"
#include "model/joint_log.hpp"

namespace workcell {

struct JointMotion {
  VecX q, qd, qdd;
};

/// The motion in a log, filtered so that it has speeds and accelerations. It refers to the log.
class LoggedMotion {
 public:
  /// Coordinates that the log lacks stay at `rest`. Without a `cutoff` in Hz, it takes the one that best parts this
  /// log's motion from its noise.
  LoggedMotion(const JointLog& log, VecX rest, std::optional<double> cutoff = {});

  const JointLog& log() const { return log_; }
  double cutoff() const { return cutoff_; }

  /// Of each coordinate.
  const VecX& peakSpeeds() const { return peakSpeeds_; }
  /// Below these, the direction in which a joint moves is lost in noise and in the filter's ringing.
  const VecX& creepSpeeds() const { return creepSpeeds_; }

  /// At a time within one of the log's pieces. It does not allocate once the vectors have their size.
  void evaluate(size_t piece, double time, JointMotion& motion) const;

  /// One piece of the log's torques, through the same filter.
  SmoothingSpline filteredTorques(size_t piece) const;

 private:
  void measureSpeeds();

  const JointLog& log_;
  VecX rest_;  ///< zero for the coordinates that are logged
  double cutoff_;
  std::vector<SmoothingSpline> positions_;
  VecX peakSpeeds_, creepSpeeds_;
};

/// Friction fades below the faster of the creep speeds of a shaft's coordinates.
double creepSpeedOf(const Shaft& shaft, const VecX& creepSpeeds);

/// The torques that a robot with its drive train needs for this motion, with its root at rest and upright.
void driveTorques(const Robot& robot, NewtonEulerScratch& scratch, const JointMotion& motion, const VecX& creepSpeeds,
                  VecX& tau);

}  // namespace workcell
