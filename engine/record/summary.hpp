#pragma once

#include "core/diagnostic.hpp"
#include "core/pose.hpp"
#include "record/bottleneck.hpp"
#include "record/cause.hpp"
#include "record/failure_site.hpp"
#include "record/figure.hpp"
#include "record/sizing.hpp"
#include "record/trace.hpp"

namespace workcell {

struct Failure {
  double time = 0;
  int line = 0;  ///< in the scene; 0 if unknown
  Cause cause = Cause::Interrupted;
  std::string message;
};

struct CheckResult {
  std::string name;
  bool passed = false;
  double measured = 0;
  double limit = 0;
  std::string unit;
  int line = 0;
};

/// Over every physics step.
struct JointStatistics {
  std::string name;
  bool slides = false;
  double minTorque = 0;
  double maxTorque = 0;
  double meanTorque = 0;
  double rmsTorque = 0;
  double torqueLimit = kInfinity;
  double peakSpeed = 0;
  double speedLimit = kInfinity;

  double peakTorque() const { return std::max(-minTorque, maxTorque); }
};

struct RobotSummary {
  std::string name;
  std::vector<JointStatistics> joints;
  double trackingError = 0;  ///< the TCP's largest distance from its reference
  double slip = 0;           ///< the farthest that a corner of a held part moved in the tool
  bool estimated = false;    ///< its model's inertias or limits are estimates
};

/// Which figures of a robot's model are estimates, where the model says so.
struct EstimateNote {
  std::string robot;
  std::string figures;
};

struct ObjectSummary {
  std::string name;
  Pose pose;
};

struct Summary {
  bool passed = false;
  double simTime = 0;
  double cycleTime = NAN;  ///< when the last program ended, if it did
  double wallTime = 0;
  std::optional<Failure> failure;
  std::vector<CheckResult> checks;
  std::vector<StepSpan> steps;
  std::vector<ObjectSummary> objects;
  std::vector<RobotSummary> robots;
  std::vector<DrawingRecord> drawings;
  std::vector<Figure> figures;
  Warnings warnings;
  std::vector<EstimateNote> estimates;
  std::vector<PathRecord> paths;
  std::vector<RobotSizing> sizing;    ///< of the robots that have an arm
  std::vector<StepLimit> stepLimits;  ///< in the order of the steps, and the longest of each first
  FailureSite site;
  std::vector<RoundSpan> rounds;
  std::vector<std::string> commanded;  ///< the robots and signals that code or an operator took in hand

  const RobotSizing* sizingOf(const RobotSummary& robot) const {
    const auto found = std::ranges::find(sizing, robot.name, &RobotSizing::robot);
    return found == sizing.end() ? nullptr : &*found;
  }

  /// As in "link masses and torque limits"; empty if nothing is estimated.
  std::string estimatesOf(const RobotSummary& robot) const {
    const auto note = std::ranges::find(estimates, robot.name, &EstimateNote::robot);
    if (note != estimates.end()) return note->figures;
    return robot.estimated ? "some inertias or limits" : "";
  }

  bool hasCycleTime() const { return passed && std::isfinite(cycleTime); }
};

}  // namespace workcell
