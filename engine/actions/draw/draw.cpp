#include <fmt/format.h>

#include "actions/actions.hpp"
#include "actions/disturbance.hpp"
#include "actions/draw/ink.hpp"
#include "actions/draw/stroke_plan.hpp"
#include "cell/run_error.hpp"
#include "control/force_servo.hpp"

namespace workcell {
namespace {

/// Hybrid control: the plan gives the motion along the plane, and the measured force the motion along its normal.
class Pen {
 public:
  Pen(Actor& actor, const DrawStep& draw, const DrawPlan& plan)
      : actor_(actor),
        robot_(actor.robot()),
        draw_(draw),
        plan_(plan),
        normal_(plan.plane.R.col(2)),
        surfaces_(actor.cell(), plan.permit.bodies) {}

  Task drawStroke(size_t drawing, size_t stroke, bool liftAfter) {
    Ink ink(actor_.cell(), robot_, actor_.trace(), drawing, stroke);
    ForceServo servo(draw_.force, robot_.spec().tipStiffness(), actor_.cell().step());
    while (!servo.hasLanded()) {
      press(servo, ink);
      co_await kNextStep;
    }
    Task motion = follow(actor_, plan_.strokes[stroke].trace);
    while (!motion.advance()) {
      press(servo, ink);
      co_await kNextStep;
    }
    ink.finish();
    if (liftAfter) co_await lift();
  }

 private:
  void press(ForceServo& servo, Ink& ink) {
    requireSurfaceStill();
    ink.observe();
    robot_.pen.force = robot_.sensors.toolForce().dot(normal_);
    moveTo(height_ - servo.advance(robot_.pen.force));
    if (plan_.height + height_ > -kSearchDepth - draw_.force / robot_.spec().tipStiffness()) return;
    throw RunError(Cause::NoSurface, fmt::format("the pen of '{}' found no surface within {:g} mm of the plane",
                                                 robot_.name(), 1000 * kSearchDepth));
  }

  void requireSurfaceStill() const {
    constexpr double kSmear = 0.002;
    const auto dragged = surfaces_.find(kSmear);
    if (!dragged) return;
    throw RunError(Cause::Collision, fmt::format("the pen of '{}' pushes '{}' away instead of drawing on it",
                                                 robot_.name(), actor_.cell().bodies[dragged->part].name));
  }

  Task lift() {
    constexpr double kLiftTime = 0.2;
    const double from = height_;
    const double rise = draw_.hover + draw_.force / robot_.spec().tipStiffness();
    for (double progress = 0; progress < 1;) {
      progress = std::min(progress + actor_.cell().step() / kLiftTime, 1.0);
      moveTo(from + rise * smoothStep(progress));
      robot_.pen.force = robot_.sensors.toolForce().dot(normal_);
      co_await kNextStep;
    }
  }

  void moveTo(double height) {
    height_ = height;
    robot_.servo.shiftTool(height * normal_);
  }

  Actor& actor_;
  CellRobot& robot_;
  const DrawStep& draw_;
  const DrawPlan& plan_;
  Vec3 normal_;
  Disturbance surfaces_;
  double height_ = 0;  ///< over the planned motion
};

}  // namespace

Task actions::draw(Actor& actor, const DrawStep& step) {
  CellRobot& robot = actor.robot();
  actor.useTool(step.tool);
  co_await actor.tracker().end();
  const DrawPlan plan = planDrawing(actor, step);
  std::vector<DrawingRecord>& records = actor.trace().drawings;
  const size_t number = records.size();
  records.push_back({robot.name(), plan.plane, {}, actor.cell().time(), actor.cell().time(), step.force});
  for (const PenStroke& stroke : step.drawing) records.back().strokes.push_back(flatten(stroke));

  const Permits::Scope permitted(robot.permits, plan.permit);
  Pen pen(actor, step, plan);
  robot.servo.cancelContact(true);
  for (size_t i = 0; i < plan.strokes.size(); ++i) {
    co_await follow(actor, plan.strokes[i].travel);
    co_await pen.drawStroke(number, i, i + 1 < plan.strokes.size() || !step.stayDown);
    records[number].end = actor.cell().time();
  }
  robot.servo.endShift();
  robot.servo.cancelContact(step.stayDown);
}

}  // namespace workcell
