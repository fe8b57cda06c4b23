#pragma once

#include "dynamics/inverse_dynamics.hpp"

namespace workcell {

/// What a controller measures. Vectors hold all of the robot's coordinates.
struct ArmState {
  VecX q, qd;
  RootMotion root;
  VecX contactTorque;  ///< JᵀF of what the wrist sensor felt in the last step, beyond the tool and its payload
};

/// Where the arm should be now. Speed and acceleration are finite differences of q, taken as the physics integrates,
/// so an exact model follows it to rounding.
struct Reference {
  VecX q, qd, qdd;
  bool cancelContact = false;  ///< whether a position controller is to push back by the measured contact torque
};

/// The arm as its controller believes it to be.
struct ArmModel {
  std::shared_ptr<const Robot> robot;
  std::vector<int> joints;  ///< the coordinates that it drives
  int tcp = 0;
  bool friction = true;  ///< whether the joints' friction and damping are known
  double step = 0;       ///< s
};

struct Gains {
  double bandwidth = 0;  ///< rad/s
  double dampingRatio = 1;
  bool integral = true;  ///< whether steady error is removed
};

/// A bandwidth that was tuned for steps of 1 ms. A loop that runs less often must also be slower to stay stable.
double bandwidthForStep(double tuned, double step);

/// Turns a reference and a measured state into joint torques. Each law assumes, and does not check, that every vector
/// has a value for each coordinate of the model's robot, and that the step is positive.
class Controller {
 public:
  virtual ~Controller() = default;

  /// The load at the TCP, in its frame; no mass for none.
  virtual void setPayload(const Inertia& payload, const VecX& q) = 0;

  /// Takes over an arm that something else has been driving, and that may be moving.
  virtual void restart(const ArmState& /*state*/) {}

  /// Fills in the driven joints' torques, within their limits. Called once a step; it does not allocate.
  virtual void computeTorque(const ArmState& state, const Reference& reference, VecX& tau) = 0;
};

/// The torque that the shafts on a joint take to follow the reference. Of each:
///   rotor inertia × q̈ᵣ + damping × v + friction × sign(v),   v = the reference's speed at the end of the step
double driveTrainTorque(const ArmModel& model, const Reference& reference, int coordinate);

/// The robot with every mass and inertia multiplied, as a model that is wrong.
Robot withMassesScaled(const Robot& robot, double factor);

}  // namespace workcell
