#include "actions/draw/stroke_plan.hpp"

#include "motion/motion_error.hpp"

namespace workcell {
namespace {

constexpr double kDefaultPenSpeed = 0.02;
constexpr double kTravelSpeed = 0.25;  // m/s, between strokes
constexpr double kNearPlane = 0.02;

double segmentLength(const DrawingSegment& segment) {
  constexpr int kChords = 256;
  double length = 0;
  for (int i = 0; i < kChords; ++i)
    length += (segment.point((i + 1.0) / kChords) - segment.point(1.0 * i / kChords)).norm();
  return length;
}

bool joinsSmoothly(const DrawingSegment& first, const DrawingSegment& second) {
  return (first.point(1) - first.point(0.999)).normalized().dot((second.point(0.001) - second.point(0)).normalized()) >
         0.99;
}

class DrawPlanner {
 public:
  DrawPlanner(Actor& actor, const DrawStep& draw, bool freeRoll)
      : cell_(actor.cell()),
        planner_(actor.planner()),
        robot_(actor.robot()),
        draw_(draw),
        freeRoll_(freeRoll),
        world_(planner_.snapshot()),
        q_(robot_.servo.setpoint()) {
    plan_.plane = planner_.resolve(draw.plane);
    for (const PenStroke& stroke : draw.drawing) {
      for (const DrawingSegment& segment : stroke.segments) length_ += segmentLength(segment);
    }
  }

  DrawPlan plan() {
    // A pen that already stands at the start keeps its height, which may keep the arm on a singular pose.
    const Pose X_PT = plan_.plane.inverse() * planner_.tcpAt(q_);
    const bool atStart = (X_PT.p.head<2>() - draw_.drawing[0].segments[0].point(0)).norm() < 0.001 &&
                         std::abs(X_PT.p.z()) < kNearPlane && X_PT.R(2, 2) < -std::cos(3 * kDegree);
    plan_.height = atStart ? X_PT.p.z() : draw_.hover;
    plan_.permit = {Permit::Side::Tool, findSurfaces(), Permit::Manner::Press, {plan_.plane.R.col(2), 2 * draw_.force}};
    world_.permits = {plan_.permit};
    for (const PenStroke& stroke : draw_.drawing) {
      const MotionPlan travel = atStart || !plan_.strokes.empty() ? slideTo(stroke) : flyTo(stroke);
      const Trajectory toStart = timed(travel);
      plan_.strokes.push_back({toStart, timed(trace(stroke))});
    }
    return plan_;
  }

 private:
  Vec3 above(const Vec2& point) const { return plan_.plane * Vec3(point.x(), point.y(), plan_.height); }

  /// The sprung tip is modelled as sinking in, so it also meets what lies just under a thin sheet.
  void addSurfacesAt(const Vec2& point, std::vector<BodyId>& surfaces) const {
    constexpr double kHeadroom = 0.002;
    const auto at = [&](double height) { return plan_.plane * Vec3(point.x(), point.y(), height); };
    const double top = std::max(plan_.height, draw_.hover) + kHeadroom;
    double bottom = -kSearchDepth - kHeadroom;
    std::vector<BodyId> layers;
    const auto isNew = [&](BodyId body) {
      return !robot_.plant.carries(body) && std::ranges::count(layers, body) == 0;
    };
    while (const auto hit = cell_.world.castRay(at(top), at(bottom), isNew)) {
      if (layers.empty()) bottom = top - hit->distance - draw_.force / robot_.spec().tipStiffness() - kHeadroom;
      layers.push_back(hit->body);
      if (std::ranges::count(surfaces, hit->body) == 0) surfaces.push_back(hit->body);
    }
  }

  /// What the pen would come down on from its travel height, anywhere on the drawing.
  std::vector<BodyId> findSurfaces() const {
    constexpr double kPitch = 0.002;
    std::vector<BodyId> surfaces;
    for (const PenStroke& stroke : draw_.drawing) {
      for (const DrawingSegment& segment : stroke.segments) {
        const int count = 1 + static_cast<int>(std::min(segmentLength(segment) / kPitch, 1e4));
        for (int i = 0; i <= count; ++i) {
          addSurfacesAt(segment.point(1.0 * i / count), surfaces);
        }
      }
    }
    return surfaces;
  }

  Trajectory timed(const MotionPlan& motion) {
    q_ = motion.end();
    return planner_.timePaths(world_, motion.paths, motion.moves);
  }

  void follow(MotionPlan& motion, const std::function<Vec3(double)>& point, const Move& move) {
    const Mat3 R = planner_.tcpAt(motion.end()).R;
    motion.paths.push_back(planner_.planCurve(world_, motion.end(),
                                              {[=](double t) {
                                                 return Pose{R, point(t)};
                                               },
                                               freeRoll_}));
    motion.moves.push_back(move);
  }

  MotionPlan slideTo(const PenStroke& stroke) {
    MotionPlan motion(world_, q_);
    const Vec3 from = planner_.tcpAt(q_).p;
    const Vec3 to = above(stroke.segments[0].point(0));
    follow(motion, [=](double t) { return Vec3(from + t * (to - from)); },
           {.kind = MoveKind::Line, .speed = kTravelSpeed});
    return motion;
  }

  /// With the least turn of the pen that can be reached.
  MotionPlan flyTo(const PenStroke& stroke) {
    const Mat3 now = planner_.tcpAt(q_).R;
    const Mat3 square = shortestTurn(now.col(2), -plan_.plane.R.col(2)) * now;
    for (int quarter = 0;; ++quarter) {
      try {
        MotionPlan motion(world_, q_);
        motion.world.permits.clear();
        motion.add(
            planner_,
            {.goal = Pose{square * rotationFromRpy({0, 0, quarter * kPi / 2}), above(stroke.segments[0].point(0))},
             .freedom = {freeRoll_ && planner_.hasFewJoints() ? PoseFreedom::Kind::Spin : PoseFreedom::Kind::None}});
        return motion;
      } catch (const MotionError&) {
        if (quarter == 3) throw;
      }
    }
  }

  MotionPlan trace(const PenStroke& stroke) {
    constexpr double kSmoothBlend = 0.0005;
    MotionPlan motion(world_, q_);
    for (size_t i = 0; i < stroke.segments.size(); ++i, ++segment_) {
      const DrawingSegment& segment = stroke.segments[i];
      Move move{.kind = MoveKind::Line};
      if (draw_.duration.empty()) {
        move.speed = draw_.speed.value_or(kDefaultPenSpeed);
      } else {
        move.duration =
            draw_.duration.size() > 1 ? draw_.duration[segment_] : draw_.duration[0] * segmentLength(segment) / length_;
      }
      if (move.speed && i + 1 < stroke.segments.size() && joinsSmoothly(segment, stroke.segments[i + 1]))
        move.blend = kSmoothBlend;
      follow(
          motion, [&](double t) { return above(segment.point(t)); }, move);
    }
    return motion;
  }

  const Cell& cell_;
  CellPlanner& planner_;
  CellRobot& robot_;
  const DrawStep& draw_;
  bool freeRoll_;
  SupposedWorld world_;
  VecX q_;
  DrawPlan plan_;
  double length_ = 0;
  size_t segment_ = 0;
};

/// A pen is round, so an arm that has too few joints to hold its roll may let it turn.
DrawPlan planWithAnyRoll(Actor& actor, const DrawStep& draw) {
  const bool freeRoll = draw.roll == DrawStep::Roll::Free;
  try {
    return DrawPlanner(actor, draw, freeRoll).plan();
  } catch (const MotionError& error) {
    if (freeRoll || !actor.planner().hasFewJoints() || error.kind() == MotionError::Kind::Obstructed) throw;
    return DrawPlanner(actor, draw, /*freeRoll=*/true).plan();
  }
}

}  // namespace

DrawPlan planDrawing(Actor& actor, const DrawStep& draw) {
  try {
    return planWithAnyRoll(actor, draw);
  } catch (const MotionError& error) {
    // A stroke has no other way to go.
    if (error.kind() != MotionError::Kind::Obstructed) throw;
    throw RunError(Cause::Collision, actor.failure(error, actor.step()).what());
  }
}

}  // namespace workcell
