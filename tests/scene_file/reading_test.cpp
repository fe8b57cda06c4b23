#include <set>

#include "scene_file/scene_file.hpp"
#include "support/errors.hpp"

namespace workcell {
namespace {

Scene sceneOf(const std::string& text, const SceneOptions& options = {}) { return parseScene(text, "f.yaml", options); }

std::string errorIn(const std::string& text, const std::vector<std::string>& settings = {}) {
  return inputErrorOf([&] { sceneOf(text, {settings}); });
}

std::string ball(const std::string& keys) { return "objects:\n  ball: {sphere: 0.1, " + keys + "}\n"; }

std::string armDoing(const std::string& step) {
  return "robots:\n  arm: {model: ur3, tool: robotiq-2f85}\nprograms:\n  arm:\n    - " + step + '\n';
}

TEST(SceneErrors, NameTheLineAndTheNearestWord) {
  EXPECT_EQ(errorIn(ball("mas: 1")), "f.yaml:2:23: unknown key 'mas' in object; did you mean 'mass'?");
  EXPECT_THAT(errorIn("robot: {}"), HasSubstr("did you mean 'robots'?"));
  EXPECT_THAT(errorIn(armDoing("moveL: {to: {}}")), AllOf(HasSubstr("f.yaml:5:7: unknown step"), HasSubstr("'move")));
  EXPECT_THAT(errorIn(ball("frame: bal")), HasSubstr("nothing is named 'bal'; did you mean 'ball'?"));
  EXPECT_THAT(errorIn("robots: {a: ur2}"), HasSubstr("f.yaml:1:13: 'ur2' is neither a built-in nor a file; did you"));
  EXPECT_THAT(errorIn("robots: {a: {model: ur3, controller: pdi}}"), HasSubstr("'controller' cannot be 'pdi'"));
}

TEST(SceneErrors, CatchWrongUnitsAndRanges) {
  EXPECT_THAT(errorIn(ball("mass: 2 mm")), HasSubstr("f.yaml:2:29: expected a mass, but this is a length"));
  EXPECT_THAT(errorIn(ball("mass: 2 kgs")), HasSubstr("unknown unit 'kgs'"));
  EXPECT_THAT(errorIn(ball("mass: 0")), HasSubstr("'mass' must be at least"));
  EXPECT_THAT(errorIn(ball("mass: .inf")), HasSubstr("not a finite number"));
  EXPECT_THAT(errorIn("seed: 1.5"), HasSubstr("whole number"));
  EXPECT_THAT(errorIn(armDoing("move: {joints: [0, 0, 0, 0, 0, 1 mm]}")), HasSubstr("expected an angle"));
  EXPECT_THAT(errorIn(armDoing("move: {to: {}, speed: 120%}")), HasSubstr("at most 100%"));
  EXPECT_THAT(sceneOf(ball("rpy: [0, 0, 90]")).warnings, testing::Contains(HasSubstr("write '90 deg'")));
}

TEST(SceneErrors, CatchDecimalCommas) {
  for (const char* keys : {"mass: 0,5", "mass: 0,5 kg", "xyz: [0,5, 1]", "xyz: [0,5, 1, 2]", "xyz: [1,5,0,2]",
                           "xyz: [0,5, 1,5, 2,5]", "mass: {uniform: [0,5, 1]}", "mass: {choose: [0,5, 1]}"}) {
    EXPECT_THAT(errorIn(ball(keys)), HasSubstr("decimal comma")) << keys;
  }
  EXPECT_THAT(errorIn("duration: 1,5"), HasSubstr("write decimals with a point"));
  EXPECT_EQ(sceneOf(ball("xyz: [1,2,3]")).objects[0].X_WO.p, Vec3(1, 2, 3));
}

TEST(SceneErrors, ExplainSlipsOfYaml) {
  EXPECT_THAT(errorIn("objects:\n\tball: {sphere: 1}\n"), HasSubstr("f.yaml:2:1: a tab indents this line"));
  EXPECT_THAT(errorIn("seed:\u00a01\nname: a\n"), HasSubstr("f.yaml:1: this line has a no-break space"));
  EXPECT_THAT(errorIn("```yaml\nseed: 1\n```\n"), HasSubstr("Markdown"));
  EXPECT_THAT(errorIn("seed: 1\nseed: 2\n"), HasSubstr("also on line 1"));
  EXPECT_THAT(errorIn("objects:\n  a:\n    sphere: 1\n    color: #ff0000\n"), HasSubstr("in quotes"));
  EXPECT_THAT(errorIn(ball("mass:2")), HasSubstr("put a space after the colon"));
  EXPECT_THAT(errorIn("objects:\n  - ball: {sphere: 1}\n"), HasSubstr("takes a map of names"));
  EXPECT_THAT(errorIn(armDoing("move:\n      to: {}")), HasSubstr("put 'to' inside 'move'"));
  EXPECT_THAT(errorIn(ball("xyz: 1 2 3")), HasSubstr("takes a list of 3 numbers"));
  EXPECT_THAT(errorIn(""), HasSubstr("a scene is a map"));
}

TEST(SceneErrors, PutANewerFormatBeforeItsUnknownKeys) {
  EXPECT_THAT(errorIn("wonders: 1\nformat: 2\n"), HasSubstr("f.yaml:2:9: this scene has format 2"));
}

TEST(SceneErrors, CatchBadNamesAndLoops) {
  EXPECT_THAT(errorIn("objects: {floor: {sphere: 1}}"), HasSubstr("'floor' is taken"));
  EXPECT_THAT(errorIn("objects: {a.b: {sphere: 1}}"), HasSubstr("cannot be a name"));
  EXPECT_THAT(errorIn(ball("frame: ball")), HasSubstr("form a loop"));
  EXPECT_THAT(errorIn(ball("") + armDoing("pick: ball")), HasSubstr("needs a 'mass'"));
}

TEST(Settings, ReachFieldsThatAreNotWritten) {
  const Scene scene = sceneOf(ball("") + "robots: {arm: ur3}\nprograms: {arm: [{wait: 1}, release]}",
                              {{"objects.ball.xyz.2=5 cm", "objects.ball.color=#ff0000", "robots.arm.tool=robotiq-2f85",
                                "robots.arm.tool.friction=0.5", "programs.arm.0.wait.seconds=2",
                                "programs.arm.1.release.width=3 cm", "programs.arm.2={wait: 4}", "physics.step=2 ms"}});
  EXPECT_EQ(scene.objects[0].X_WO.p, Vec3(0, 0, 0.05));
  EXPECT_EQ(scene.robots[0].tool->model.text, "robotiq-2f85");
  EXPECT_EQ(scene.robots[0].tool->friction, 0.5);
  const std::vector<Step>& steps = scene.programs[0].steps;
  EXPECT_EQ(std::get<WaitStep>(steps.at(0).action).seconds, 2);
  EXPECT_EQ(std::get<ReleaseStep>(steps.at(1).action).width, 0.03);
  EXPECT_EQ(std::get<WaitStep>(steps.at(2).action).seconds, 4);
  EXPECT_EQ(scene.physics.step, 0.002);
}

TEST(Settings, AreNamedInTheirErrors) {
  EXPECT_THAT(errorIn(ball(""), {"objects.ball.mas=1"}), HasSubstr("--set objects.ball.mas=1: unknown key 'mas'"));
  EXPECT_THAT(errorIn(ball(""), {"objects.bal.mass=1"}), HasSubstr("did you mean 'ball'?"));
  EXPECT_THAT(errorIn(ball(""), {"objects.ball.xyz.x=1"}), HasSubstr("is a list of 3, counted from 0"));
  EXPECT_THAT(errorIn(ball(""), {"objects.ball.sphere.r=1"}), HasSubstr("is a single value"));
  EXPECT_THAT(errorIn(ball(""), {"objects..mass=1"}), HasSubstr("write PATH=VALUE"));
  EXPECT_THAT(errorIn(ball(""), {"objects.ball.xyz=[1, 2"}), HasSubstr("--set objects.ball.xyz=[1, 2: bad YAML"));
}

TEST(Draws, FollowTheSeedAndTheirOwnPlaceAlone) {
  const std::string text = ball("mass: {uniform: [500 g, 2]}, xyz: [{choose: [1, 2, 3]}, {normal: [1, 1 cm]}, 0]");
  std::set<double> choices;
  double sum = 0;
  double squares = 0;
  constexpr int kSeeds = 400;
  for (int seed = 0; seed < kSeeds; ++seed) {
    const ObjectSpec drawn = sceneOf(text, {{}, seed}).objects[0];
    EXPECT_EQ(sceneOf(text, {{"objects.ball.mass=1", "seed=" + std::to_string(seed)}}).objects[0].X_WO.p, drawn.X_WO.p);
    EXPECT_THAT(*drawn.body.mass, AllOf(testing::Ge(0.5), testing::Le(2)));
    choices.insert(drawn.X_WO.p.x());
    sum += *drawn.body.mass;
    squares += std::pow(drawn.X_WO.p.y() - 1, 2);
  }
  EXPECT_THAT(choices, testing::ElementsAre(1, 2, 3));
  EXPECT_NEAR(sum / kSeeds, 1.25, 0.07);  // three standard errors
  EXPECT_NEAR(std::sqrt(squares / kSeeds), 0.01, 0.0011);
}

TEST(Draws, RefuseLawsThatMakeNoSense) {
  EXPECT_THAT(errorIn(ball("mass: {uniform: [1]}")), HasSubstr("two numbers"));
  EXPECT_THAT(errorIn(ball("mass: {uniform: [1 kg, 2 m]}")), HasSubstr("expected a mass"));
  EXPECT_THAT(errorIn(ball("mass: {normal: [1, -1]}")), HasSubstr("cannot be negative"));
  EXPECT_THAT(errorIn(ball("mass: {choose: []}")), HasSubstr("list of values"));
  EXPECT_THAT(errorIn(ball("mass: {unifrom: [1, 2]}")), HasSubstr("did you mean 'uniform'?"));
}

}  // namespace
}  // namespace workcell
