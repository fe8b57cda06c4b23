#pragma once

// One task for each kind of step. They throw RunError or MotionError.

#include "program/program.hpp"

namespace workcell {

/// `steps` are moves, each but the last blended into the next.
Task runMoves(Program& program, std::span<const Step> steps);

/// `next` is where the part will go, if that is known, so that the grasp suits both ends.
Task runPick(Program& program, const PickStep& pick, const PlaceStep* next);

Task runStep(Program& program, const GripStep& grip);
Task runStep(Program& program, const ReleaseStep& release);
Task runStep(Program& program, const PlaceStep& place);
Task runStep(Program& program, const DrawStep& draw);
Task runStep(Program& program, const DriveStep& drive);
Task runStep(Program& program, const WaitStep& wait);
Task runStep(Program& program, const WaitForStep& wait);
Task runStep(Program& program, const SetStep& set);
Task runStep(Program& program, const RepeatStep& repeat);

bool isMet(Cell& cell, const WaitForStep& wait);

/// Waits until the gripper has done what it was told.
Task settleGripper(Program& program);

}  // namespace workcell
