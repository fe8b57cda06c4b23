#include "scene_file/edit/expression_edits.hpp"

#include "scene_file/edit/scene_edits.hpp"
#include "support/errors.hpp"

namespace workcell {
namespace {

const std::string kWithExpressions = R"(params: {h: 250 mm, low: {uniform: [0, h]}}
objects:
  bin: {box: [1, 1, max(h, 2 h / 1 h * 1 cm)], xyz: [0,  0, 0.144 + h/2]}
patterns: {row: {frame: bin, count: 2, pitch: [h, 0, 0]}}
devices: {out: {type: sink}}
routines:
  drop: {args: [bin, h], steps: [move: {to: {frame: bin, xyz: [0, 0, h]}}]}
programs:
  arm:
    - repeat: {until: signal(out/count) > h / 1 m, steps: [call: {routine: drop, with: {bin: bin, h: 2*h}}]}
    - for: {each: slot, in: row, steps: [move: {to: {frame: row/1}}]}
)";

std::string renamedIn(const std::string& name, const std::string& newName) {
  YamlText text(kWithExpressions, "scene.yaml");
  renameEverywhere(text, name, newName);
  return text.text();
}

TEST(Renames, FollowAParamButNotAUnitOrAnArgumentSoNamed) {
  const std::string text = renamedIn("h", "tall");
  for (const char* piece : {"{tall: 250 mm", "[0, tall]", "max(tall, 2 h / 1 h * 1 cm)", "0.144 + tall/2",
                            "[tall, 0, 0]", "> tall / 1 m", "h: 2*tall", "xyz: [0, 0, h]"})
    EXPECT_THAT(text, HasSubstr(piece));
}

TEST(Renames, FollowThingsIntoSignalsArgumentsAndLoops) {
  EXPECT_THAT(renamedIn("out", "exit"), HasSubstr("signal(exit/count)"));
  EXPECT_THAT(renamedIn("bin", "tub"),
              testing::AllOf(HasSubstr("{bin: tub,"), HasSubstr("row: {frame: tub"), HasSubstr("to: {frame: bin,")));
  EXPECT_THAT(renamedIn("row", "line"), testing::AllOf(HasSubstr("in: line"), HasSubstr("line/1")));
  EXPECT_THAT(renamedIn("drop", "put"), HasSubstr("routine: put"));
  EXPECT_THAT(inputErrorOf([] { renamedIn("row", "slot"); }), HasSubstr("is taken"));
}

TEST(Expressions, StayAsTypedWhenAThingIsMoved) {
  YamlText text(kWithExpressions, "scene.yaml");
  const auto move = [&](const std::array<double, 3>& from, const std::array<double, 3>& to) {
    setNumbers(text, {"objects", "bin", "xyz"}, to, from);
  };
  move({0, 0, 0.269}, {0.5, 0, 0.269});
  EXPECT_THAT(text.text(), HasSubstr("xyz: [0.5,  0, 0.144 + h/2]"));
  move({0.5, 0, 0.269}, {0.5, 0, 0.279});
  move({0.5, 0, 0.279}, {0.5, 0, 0.249});
  EXPECT_THAT(text.text(), HasSubstr("0.144 + h/2 - 0.02]"));
  move({0.5, 0, 0.249}, {0, 0, 0.269});
  EXPECT_EQ(text.text(), kWithExpressions);
}

}  // namespace
}  // namespace workcell
