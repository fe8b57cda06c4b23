#include <fmt/format.h>

#include "actions/actions.hpp"
#include "actions/draw/ink.hpp"
#include "actions/draw/stroke_plan.hpp"
#include "cell/run_error.hpp"
#include "control/force_servo.hpp"

namespace workcell {
namespace {

constexpr double kSearchDepth = 0.025;  // past where the surface should be

/// Hybrid control: the plan gives the motion along the plane, and the measured force the motion along its normal.
class Pen {
 public:
  Pen(Program& program, const DrawStep& draw, const DrawPlan& plan)
      : program_(program), robot_(program.robot()), draw_(draw), plan_(plan), normal_(plan.plane.R.col(2)) {}

  Task drawStroke(size_t drawing, size_t stroke, bool liftAfter) {
    Ink ink(program_.cell(), robot_, program_.trace(), drawing, stroke);
    ForceServo servo(draw_.force, robot_.spec().tipStiffness(), program_.cell().step());
    while (!servo.hasLanded()) {
      press(servo, ink);
      co_await kNextStep;
    }
    Task motion = follow(program_, plan_.strokes[stroke].trace);
    while (!motion.advance()) {
      press(servo, ink);
      co_await kNextStep;
    }
    ink.finish();
    if (liftAfter) co_await lift();
  }

 private:
  void press(ForceServo& servo, Ink& ink) {
    ink.observe();
    robot_.penForce = robot_.toolForce().dot(normal_);
    moveTo(height_ - servo.advance(robot_.penForce));
    if (plan_.height + height_ > -kSearchDepth - draw_.force / robot_.spec().tipStiffness()) return;
    throw RunError("no surface", fmt::format("the pen of '{}' found no surface within {:g} mm of the plane",
                                             robot_.name(), 1000 * kSearchDepth));
  }

  Task lift() {
    constexpr double kLiftTime = 0.2;
    const double from = height_;
    const double rise = draw_.hover + draw_.force / robot_.spec().tipStiffness();
    for (double share = 0; share < 1;) {
      share = std::min(share + program_.cell().step() / kLiftTime, 1.0);
      moveTo(from + rise * smoothStep(share));
      robot_.penForce = robot_.toolForce().dot(normal_);
      co_await kNextStep;
    }
  }

  void moveTo(double height) {
    height_ = height;
    robot_.shiftTool(height * normal_);
  }

  Program& program_;
  CellRobot& robot_;
  const DrawStep& draw_;
  const DrawPlan& plan_;
  Vec3 normal_;
  double height_ = 0;  ///< over the planned motion
};

}  // namespace

Task runStep(Program& program, const DrawStep& draw) {
  CellRobot& robot = program.robot();
  co_await program.tracker().end();
  const DrawPlan plan = planDrawing(program, draw);
  std::vector<DrawingRecord>& records = program.trace().drawings;
  const size_t number = records.size();
  records.push_back({robot.name(), plan.plane, {}, program.cell().time(), program.cell().time(), draw.force});
  for (const PenStroke& stroke : draw.drawing) records.back().strokes.push_back(flatten(stroke));

  Pen pen(program, draw, plan);
  robot.cancelsContact = true;
  for (size_t i = 0; i < plan.strokes.size(); ++i) {
    co_await follow(program, plan.strokes[i].travel);
    co_await pen.drawStroke(number, i, i + 1 < plan.strokes.size() || !draw.stayDown);
    records[number].end = program.cell().time();
  }
  robot.endShift();
  robot.toolMayTouch = false;
  robot.cancelsContact = draw.stayDown;
}

}  // namespace workcell
