#include "robot/tools/tools.hpp"

#include "robot/tools/finger_gripper.hpp"
#include "robot/tools/vacuum_gripper.hpp"

namespace workcell {
namespace {

std::unique_ptr<Gripper> makeGripper(Cell& cell, const RobotSpec& spec, const EndEffector& effector,
                                     Articulation& articulation) {
  if (effector.cupDiameter > 0) return std::make_unique<VacuumGripper>(cell, spec, effector, articulation);
  const std::optional<Fingers> fingers = fingersOf(spec, effector);
  return fingers ? std::make_unique<FingerGripper>(cell, spec, effector, articulation, *fingers) : nullptr;
}

}  // namespace

Tools::Tools(Cell& cell, const RobotSpec& spec, const Plant& plant) : world_(cell.world), spec_(spec), plant_(plant) {
  tools_.reserve(spec.effectors.size());
  for (const EndEffector& effector : spec.effectors)
    tools_.push_back({effector, makeGripper(cell, spec, effector, plant.articulation())});
}

void Tools::sense() {
  for (Tool& tool : tools_) {
    const Placement& tcp = spec_.robot->placement(tool.spec.tcp);
    tool.X_WT = world_.pose(plant_.root() + tcp.body) * tcp.X_BL;
  }
}

void Tools::act() {
  for (const Tool& tool : tools_) {
    if (tool.gripper) tool.gripper->act();
  }
}

void Tools::observe() {
  for (const Tool& tool : tools_) {
    if (tool.gripper) tool.gripper->observe();
  }
}

void addToolProbe(Probes& probes, const RobotSpec& spec, const EndEffector& effector, Probe probe) {
  const std::string quantity = probe.channel.name;
  const auto addUnder = [&](const std::string& tool) {
    probe.channel.name = spec.name.text + '/' + tool + '/' + quantity;
    probes.peaked.push_back(probe);
  };
  if (&effector == spec.effectors.data()) addUnder("tool");
  if (!effector.name().empty()) addUnder(effector.name());
}

std::string quotedToolName(const RobotSpec& spec, const EndEffector& effector) {
  return '\'' + spec.name.text + (effector.name().empty() ? "" : '/' + effector.name()) + '\'';
}

}  // namespace workcell
