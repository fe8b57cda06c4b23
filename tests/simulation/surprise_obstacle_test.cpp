// An obstacle that turns up in a robot's way after it has planned must fail the run, whatever step it is at.

#include "core/random.hpp"
#include "support/scenes.hpp"

namespace workcell {
namespace {

constexpr double kIntruderSize = 0.012;

const std::vector<std::string> kOwnScenes = {R"(robots:
  arm: {model: ur20, xyz: [0, 0, 0.5], tool: vacuum}
objects:
  table: {box: [0.6, 1.2, 0.5], xyz: [1, 0, 0.25]}
  tray: {box: [0.3, 0.3, 0.02], xyz: [1, 0.3, 0.51], mass: 0.5}
  nut: {box: [0.03, 0.03, 0.03], xyz: [1.12, 0.3, 0.535], mass: 0.02}
programs:
  arm: [pick: tray, place: {at: {xyz: [1, -0.3, 0.51]}}]
)",
                                             R"(robots:
  arm: {model: ur3, xyz: [-0.2, 0, 0.75], tool: pen}
objects:
  table: {box: [1, 1, 0.75], xyz: [0, 0, 0.375]}
programs:
  arm:
    - move: {to: {xyz: [0.11, 0, 0.85], rpy: [180 deg, 0, 0]}}
    - move_l: {to: {xyz: [0.11, 0, 0.7], rpy: [180 deg, 0, 0]}, speed: 0.05, until_contact: 3}
    - move_l: {to: {frame: arm/tcp, xyz: [0, 0, -0.03]}}
    - draw: {plane: {xyz: [0.11, 0, 0.75]}, path: M 0 -0.06 v 0.12, force: 2, speed: 0.06}
)",
                                             R"(robots:
  husky: {model: husky}
objects:
  pole: {box: [0.2, 0.2, 0.4], mass: 5, frame: husky/deck, xyz: [0, 0, 0.2]}
programs:
  husky: [drive: {to: [1, 0]}]
)"};

/// Where a corner of a moving link or part is, some way into a step.
struct Waypoint {
  size_t step = 0;
  double time = 0;
  Vec3 point;
};

bool movesWithARobot(const Simulation& simulation, BodyId body) {
  return std::ranges::any_of(simulation.robots(), [&](const auto& robot) {
    return robot->plant.owns(body) || robot->payload.contains(body) || robot->riders.contains(body);
  });
}

std::vector<Waypoint> waypointsOf(const Scene& scene, Random& random) {
  Simulation simulation(scene);
  const Cell& cell = simulation.cell();
  std::vector<Waypoint> all;
  while (simulation.step()) {
    const BodyId body = random.index(cell.bodies.count());
    if (!movesWithARobot(simulation, body) || cell.bodies[body].collisions.empty()) continue;
    const Vec3 point = cell.world.pose(body) *
                       bounds(cell.bodies[body].collisions[0]).corner(static_cast<Bounds::CornerType>(random.index(8)));
    const bool overSill = point.z() > 0.02;  // wheels may roll over less
    if (overSill && cell.world.velocity(body, point).head<3>().norm() > 0.03)
      all.push_back({simulation.steps().size(), cell.time(), point});
  }
  EXPECT_TRUE(simulation.summary().passed);
  return all;
}

/// Whether the robot or its load came to touch the obstacle, which is put there a little before.
bool touchesAnObstacleAt(const Scene& scene, const Waypoint& at, double notice) {
  Simulation simulation(scene);
  Cell& cell = simulation.actor(simulation.robots()[0]->name()).cell();
  while (simulation.time() < at.time - notice || simulation.steps().size() < at.step) simulation.step();
  const BodyId intruder =
      cell.addObject("intruder", {.collisions = {{Box{Vec3::Constant(kIntruderSize)}}}}, translation(at.point));
  const auto isRobots = [&](const Neighbour& it) { return movesWithARobot(simulation, it.body); };
  if (std::ranges::any_of(cell.world.neighbours(intruder, 0.001), isRobots)) return false;

  bool touched = false;
  for (bool running = true; running && !touched && simulation.time() < at.time + 1;) {
    running = simulation.step();
    touched = std::ranges::any_of(cell.world.contacts(), [&](const Contact& contact) {
      return contact.involves(intruder) && movesWithARobot(simulation, contact.other(intruder));
    });
  }
  if (!touched) return false;
  const std::optional<Failure> failure = simulation.summary().failure;
  EXPECT_TRUE(failure && failure->cause == Cause::Collision && failure->message.find("'intruder'") != std::string::npos)
      << scene.text << " at " << simulation.time() << " s: " << (failure ? failure->message : "it goes on");
  return true;
}

TEST(SurpriseObstacle, IsACollisionInEveryStep) {
  constexpr int kTriesPerScene = 24;
  constexpr int kLeastTouches = 5;
  std::vector<Scene> scenes = {builtinScene("pick-and-place"), builtinScene("shelf-picking"),
                               builtinScene("moving-pick")};
  for (const std::string& text : kOwnScenes) scenes.push_back(sceneFromText(text));
  Random random(1, "surprise");
  for (const Scene& scene : scenes) {
    const std::vector<Waypoint> waypoints = waypointsOf(scene, random);
    int touches = 0;
    // A thin pen misses most obstacles, so it may take more tries.
    for (int i = 0; i < (touches < kLeastTouches ? 3 : 1) * kTriesPerScene; ++i) {
      const double notice = random.uniform(0.2, 0.8);
      touches += touchesAnObstacleAt(scene, waypoints.at(random.index(waypoints.size())), notice) ? 1 : 0;
    }
    EXPECT_GE(touches, kLeastTouches) << scene.text;
    RecordProperty("touches " + std::to_string(&scene - scenes.data()), touches);
  }
}

}  // namespace
}  // namespace workcell
