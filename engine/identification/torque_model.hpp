#pragma once

#include "identification/log_span.hpp"
#include "identification/physical_fit.hpp"
#include "model/driven_robot.hpp"

namespace workcell {

/// How much the rows to be fitted show of one joint.
struct Excitation {
  int coordinate = 0;
  double range = 0;
  double peakSpeed = 0;
  double rmsAcceleration = 0;
  double rmsTorque = 0;
  bool isExcited = false;  ///< it moves far and long enough to be fitted
};

/// Of each joint that has torques.
std::vector<Excitation> measureExcitation(const Robot& robot, const LogSpans& spans);

/// All that a log's torques could be explained by, as a model that is linear in its parameters θ:
///   τ = the torque of what is known + Y(q, q̇, q̈) (θ − what θ is in the robot's file)
class TorqueModel {
 public:
  /// Parameters that are fitted together, or not at all.
  struct Term {
    enum class Kind { Joint, Coupling, Payload, Links, Offsets };

    Kind kind = Kind::Joint;
    Shaft shaft;              ///< of a joint or a coupling, whose parameters are friction, damping and rotor inertia
    std::vector<int> bodies;  ///< of a payload or of links
    int first = 0;            ///< its first column of Y
    int size = 0;
    std::vector<ParameterBlock> blocks;
  };

  /// `joints` are those to fit. A payload would be fixed to the link `tip`.
  TorqueModel(const Robot& robot, int tip, std::vector<Excitation> joints);

  const std::vector<Excitation>& joints() const { return joints_; }
  /// First one for each of `joints()`.
  const std::vector<Term>& terms() const { return terms_; }
  int size() const { return static_cast<int>(stated_.size()); }

  /// θ as the robot's file has it, which stands for the terms that are not fitted.
  const VecX& stated() const { return stated_; }

  /// Y, with a row for each coordinate, and the torque of what is known in a last column.
  void evaluate(const JointMotion& motion, MatX& Y);

  /// The robot with these terms set from θ.
  DrivenRobot fitted(const std::vector<bool>& chosen, const VecX& theta) const;

 private:
  void add(Term term, const VecX& stated = {});
  void addShaft(Term::Kind kind, const Shaft& shaft, const Excitation& joint);
  void addPayload();
  void addLinks();

  Robot known_;  ///< without the drive trains that are to be fitted
  int tip_;
  std::vector<Excitation> joints_;
  std::vector<Term> terms_;
  VecX stated_;
  NewtonEulerScratch scratch_;
  VecX tau_;
};

}  // namespace workcell
