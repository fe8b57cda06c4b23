// planning_times SCENE...: for scenes whose program is one free move to joint values, prints a line each with the
// processor milliseconds from its text through its first step, those of the path alone, and the path's length in
// radians (0 if none was found). It compiles against the first release too, so that both are timed alike.

#include <fmt/format.h>

#include <ctime>

#include "motion/planner.hpp"
#include "simulation/simulation.hpp"
#if __has_include("scene_file/scene_file.hpp")
#include "scene_file/scene_file.hpp"
#else
#include "formats/scene/scene_file.hpp"
#endif

namespace workcell {
namespace {

double processorMilliseconds() {
  timespec now{};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return 1e3 * static_cast<double>(now.tv_sec) + 1e-6 * static_cast<double>(now.tv_nsec);
}

void timeProblem(const Path& file) {
  const double begun = processorMilliseconds();
  SceneOptions options;
#if __has_include("formats/visuals.hpp")
  options.visuals = Visuals::Skip;  // as a run with no picture does
#endif
  const Scene scene = loadScene(file, options);
  Simulation simulation(scene);
  simulation.step();
  const double firstStep = processorMilliseconds() - begun;

  const RobotSpec& robot = scene.robots.at(0);
  const auto& step = std::get<MoveStep>(scene.programs.at(0).steps.at(0).action);
  const Move move{.goal = withJointValues(robot, robot.q, step.joints), .clearance = step.clearance.value_or(0)};
  MotionPlanner planner(*robot.robot, robot.tcp, scene.seed);
  planner.collisions().setRootPose(robot.X_WR);
  for (const ObjectSpec& object : scene.objects)
    planner.collisions().addObstacle(object.name.text, object.body.collisions, object.X_WO);
  double length = 0;
  const double asked = processorMilliseconds();
  try {
    length = planner.planPath(robot.q, move).length();
  } catch (const MotionError& error) {
    fmt::print(stderr, "{}: {}\n", file.string(), error.what());
  }
  fmt::print("{} {} {} {}\n", firstStep, processorMilliseconds() - asked, length, file.string());
}

}  // namespace
}  // namespace workcell

int main(int argc, char** argv) {
  try {
    for (const char* file : std::span(argv + 1, argv + argc)) workcell::timeProblem(file);
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 2;
  }
}
