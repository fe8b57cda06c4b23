#include <fmt/format.h>

#include "actions/actions.hpp"
#include "cell/run_error.hpp"

namespace workcell {

Task settleGripper(Program& program) {
  constexpr double kPatience = 60;
  const double deadline = program.cell().time() + kPatience;
  while (!program.gripper().isSettled()) {
    if (program.cell().time() > deadline) {
      throw RunError("never ends",
                     fmt::format("the gripper of '{}' is still moving after {:g} s", program.owner(), kPatience));
    }
    co_await kNextStep;
  }
}

Task runStep(Program& program, const GripStep& grip) {
  program.gripper().close(grip.force, program.step()->where);
  co_await settleGripper(program);
  if (!program.robot().held()) program.cell().warn(program.step()->where, "'grip' took hold of no loose part");
}

Task runStep(Program& program, const ReleaseStep& release) {
  if (release.fingers.empty()) {
    program.gripper().open(release.width);
  } else {
    program.gripper().moveFingers(withFingerValues(program.robot().spec(), program.robot().state().q, release.fingers));
  }
  co_await settleGripper(program);
}

}  // namespace workcell
