#include <fmt/format.h>

#include "actions/actions.hpp"
#include "actions/contact_plan.hpp"
#include "actions/mechanism.hpp"
#include "cell/run_error.hpp"

namespace workcell {

Task actions::settleGripper(Actor& actor) {
  constexpr double kGripTimeout = 60;
  const double deadline = actor.cell().time() + kGripTimeout;
  while (!actor.gripper().isSettled()) {
    if (actor.cell().time() > deadline) {
      throw RunError(Cause::NeverEnds,
                     fmt::format("the gripper of '{}' is still moving after {:g} s", actor.name(), kGripTimeout));
    }
    actor.noteLimit({LimitKind::Gripper});
    co_await kNextStep;
  }
}

Task actions::grip(Actor& actor, const GripStep& step) {
  actor.useTool(step.tool);
  const Permits::Scope permitted(actor.robot().permits, permitToGrasp(actor));
  actor.gripper().close(step.force, actor.step().where, std::nullopt);
  co_await settleGripper(actor);
  if (!actor.robot().payload.part() && mechanismInHand(actor.cell(), actor.robot()).empty())
    actor.cell().warn(actor.step().where, "'grip' took hold of no loose part");
}

Task actions::release(Actor& actor, const ReleaseStep& step) {
  actor.useTool(step.tool);
  const Permits::Scope permitted(actor.robot().permits, permitToGrasp(actor));
  if (step.fingers.empty()) {
    actor.gripper().open(step.width);
  } else {
    const CellRobot& robot = actor.robot();
    actor.gripper().moveFingers(
        withFingerValues(robot.spec(), robot.tools.inUse().spec, robot.sensors.state().q, step.fingers));
  }
  co_await settleGripper(actor);
}

}  // namespace workcell
