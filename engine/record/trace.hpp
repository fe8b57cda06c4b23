#pragma once

#include "model/active_limit.hpp"
#include "record/camera_record.hpp"

namespace workcell {

struct StepSpan {
  std::string robot;
  int line = 0;
  std::string name;
  double start = 0;
  double end = 0;  ///< the present time while it runs
  bool running = false;
};

/// One round of a loop, or the one pass through a branch or a routine.
struct RoundSpan {
  StepSpan span;   ///< named and placed as the step that holds the others
  int round = 0;   ///< from 0
  int rounds = 0;  ///< 0 where only the run decides
};

/// A time during which one limit held a robot back.
struct LimitSpan {
  std::string robot;
  ActiveLimit limit;
  double start = 0;
  double end = 0;
};

/// The line that a robot's TCP is about to follow.
struct PlannedPath {
  std::string robot;
  std::vector<Vec3> points;
};

/// In the world.
struct LineSegment {
  Vec3 from;
  Vec3 to;
};

using InkSegment = LineSegment;

/// Ink or a bead that rides on a body, in that body's frame.
struct Mark {
  int body = 0;
  LineSegment line;
  bool isBead = false;
};

/// What one `draw` step was asked for, and how it went.
struct DrawingRecord {
  std::string robot;
  Pose plane;
  std::vector<std::vector<Vec2>> strokes;  ///< as wanted, in the plane
  double start = 0;
  double end = 0;
  double force = 0;
  double deviation = 0;  ///< the ink's largest distance from the strokes
};

/// What one `follow` step was asked for, and how it went.
struct PathRecord {
  /// The worst of each value on a short stretch.
  struct Stretch {
    double distance = 0;  ///< along the path
    double speed = 0;
    double error = 0;
    double force = 0;
  };

  std::string robot;
  double start = 0;
  double end = 0;
  double length = 0;
  double speed = 0;
  double force = 0;         ///< zero for none
  double leastSpeed = NAN;  ///< as measured, between speeding up and slowing down
  double mostSpeed = NAN;
  double deviation = 0;  ///< the TCP's largest distance from the path
  std::vector<Stretch> profile;
};

/// What programs leave behind as they run.
struct Trace {
  std::vector<StepSpan> steps;
  std::vector<RoundSpan> rounds;
  std::vector<LimitSpan> limits;  ///< those of one robot are in order
  std::vector<DrawingRecord> drawings;
  std::vector<PathRecord> paths;
  std::optional<int> picturesLeft;  ///< how many more a recording will keep; none if nothing records the run

  // Since the last sample.
  std::vector<PlannedPath> planned;
  std::vector<InkSegment> ink;
  std::vector<Mark> marks;
  std::vector<LineSegment> rays;  ///< the latest scan of a lidar
  std::vector<CameraShot> shots;
};

}  // namespace workcell
