#include "support/corpus.hpp"

#include "formats/robot_file.hpp"
#include "motion/rig.hpp"

namespace workcell {
namespace {

TEST_F(Corpus, ArmsOfSixAndSevenJointsMakeFreeMovesAndFollowLines) {
  for (const char* name : {"ur5", "abb_irb2400", "fanuc_m10ia", "iiwa"}) {
    SCOPED_TRACE(name);
    const auto entry = std::ranges::find(entries, name, &CorpusEntry::robot);
    ASSERT_NE(entry, entries.end());
    const Rig rig(Robot(loadRobot(entry->file, {.packagePaths = {folder}, .args = entry->args})), {0, 0, 2});
    const VecX goal = rig.joints({0.3, -0.5, 0.9, -0.9, 0.8, 0.5});
    const Pose from = rig.tipPose(goal);
    const Pose to = translation({-0.03, 0.03, -0.03}) * from;
    Random random(1);
    for (int i = 0; i < 5; ++i) {
      EXPECT_LT(poseError(rig.tipPose(rig.run(rig.randomPose(random, 1), {{.goal = from}}).end()), from).norm(), 1e-5);
    }
    const Trajectory line = rig.run(goal, {{.kind = MoveKind::Line, .goal = to}});
    EXPECT_LT(rig.greatest(line, [&](const Pose& X) { return distanceToSegment(X.p, from.p, to.p); }), 2e-6);
  }
}

}  // namespace
}  // namespace workcell
