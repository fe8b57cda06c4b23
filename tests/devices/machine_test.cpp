#include "support/scenes.hpp"

namespace workcell {
namespace {

const std::string kLoadedMachine = R"(devices:
  cnc: {type: machine, cycle_time: 2, product: {box: [0.05, 0.05, 0.02], mass: 0.4}}
objects:
  blank: {box: [0.06, 0.06, 0.06], frame: cnc/fixture, xyz: [0, 0, 0.03], mass: 1.7}
programs:
  cnc:
    - set: cnc/clamp
    - set: cnc/start
    - wait_for: cnc/done
    - set: {signal: cnc/clamp, value: false}
    - set: cnc/open
    - wait_for: cnc/opened
expect:
  - {object: blank, resting_on: cnc}
)";

TEST(Machine, TurnsThePartIntoItsProductAndOpens) {
  Simulation simulation(sceneFromText(kLoadedMachine));
  const Summary summary = simulation.run();
  ASSERT_TRUE(summary.passed) << summary.failure->message;
  EXPECT_NEAR(summary.steps.at(2).end, 2, 0.002);
  EXPECT_GT(summary.simTime, 2 + 0.92 / 0.8) << "the door is no faster than its joint allows";
  const Cell& cell = simulation.cell();
  EXPECT_EQ(cell.bodies[cell.frames.body({"blank"})].inertia.mass, 0.4);
  EXPECT_NEAR(cell.frames.pose({"blank"}).p.z(), 0.96, 1e-5);
}

TEST(Machine, StopsWhenItIsMisused) {
  const auto faultOf = [](const std::string& setting) {
    const Summary summary = runScene(kLoadedMachine, {setting}).summary;
    return summary.failure && summary.failure->cause == Cause::MachineFault ? summary.failure->message : "no fault";
  };
  using testing::HasSubstr;
  EXPECT_THAT(faultOf("programs.cnc=[{set: cnc/clamp}, {set: cnc/open}, {wait: 0.5}, {set: cnc/start}, {wait: 1}]"),
              HasSubstr("door open"));
  EXPECT_THAT(faultOf("programs.cnc.0={wait: 0.1}"), HasSubstr("no part clamped"));
  EXPECT_THAT(faultOf("programs.cnc.2={wait: 0.1}"), HasSubstr("while it cuts"));
  EXPECT_THAT(faultOf("objects.blank.xyz.0=5 mm"), HasSubstr("5.0 mm off its seat"));
}

}  // namespace
}  // namespace workcell
