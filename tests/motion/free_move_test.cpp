#include "motion/shelf_cell.hpp"

namespace workcell {
namespace {

/// Looks at single poses a millisecond apart, which is independent of how edges are checked.
void expectClear(const Rig& rig, const Trajectory& trajectory, double clearance) {
  VecX q;
  for (int tick = 0; tick < trajectory.duration() * 1000; ++tick) {
    trajectory.sample(tick / 1000.0, q);
    const auto collision = rig.planner.collisions().collision(q, {clearance});
    ASSERT_FALSE(collision) << collision->mover << " " << collision->other << " " << collision->distance;
  }
}

TEST(FreeMove, CarriesAPartFromEveryCellToTheBinAndToOtherCells) {
  const ShelfCell cell;
  const Rig& rig = cell.rig;
  for (int number = 0; number < 9; ++number) {
    SCOPED_TRACE(number);
    const VecX start = rig.planner.goalsAt(ShelfCell::inCell(number), rig.robot.home())[0];
    for (const Pose& goal : {ShelfCell::overBin(), ShelfCell::inCell((number + 4) % 9)}) {
      const Trajectory trajectory = rig.run(start, {{.goal = goal}});
      EXPECT_LT(poseError(rig.tipPose(trajectory.end()), goal).norm(), 1e-6);
      expectClear(rig, trajectory, 0.002);
    }
  }
}

TEST(FreeMove, RepeatsExactly) {
  const ShelfCell cell;
  const VecX start = cell.rig.planner.goalsAt(ShelfCell::inCell(0), cell.rig.robot.home())[0];
  const Move move{.goal = ShelfCell::inCell(8)};
  EXPECT_EQ(cell.rig.planner.planPath(start, move).length(), cell.rig.planner.planPath(start, move).length());
}

TEST(FreeMove, GoesAroundAThinSheetThatStopsAJointMove) {
  Rig rig("ur20", "pen");
  const VecX start = rig.joints({-0.8});
  Move move{.kind = MoveKind::Joint, .goal = rig.joints({0.8})};
  rig.planner.collisions().addObstacle("sheet", boxOf({0.6, 0.005, 0.6}), translation(rig.tipPose(rig.robot.home()).p));
  EXPECT_THAT(motionErrorOf([&] { rig.run(start, {move}); }), HasSubstr("would hit sheet"));
  move.kind = MoveKind::Free;
  expectClear(rig, rig.run(start, {move}), 0.002);
}

TEST(FreeMove, StartsTouchingAndEndsNearerThanTheClearance) {
  Rig rig("irb1600", "pen");
  const Pose from = rig.tipPose(rig.robot.home());
  rig.planner.collisions().addObstacle("table", boxOf({0.4, 2, 0.1}), translation(from.p - Vec3(0, 0, 0.05)));
  const Pose goal = translation({0, 0.5, 0.003}) * from;
  const Trajectory trajectory = rig.run(rig.robot.home(), {{.goal = goal, .clearance = 0.05}});
  EXPECT_LT(rig.greatest(trajectory, [&](const Pose& X) { return from.p.z() - X.p.z(); }), 0.0015);
}

TEST(FreeMove, TakesAnotherBranchWhenTheNearestCollides) {
  Rig rig("ur20", "pen");
  const VecX start = rig.joints({1.5, -1});
  const VecX nearest = rig.joints({0, -1});
  const Pose elbow = rig.planner.collisions().rootPose() * linkPose(rig.robot, nearest, rig.robot.link("forearm_link"));
  rig.planner.collisions().addObstacle("lamp", boxOf({0.1, 0.1, 0.1}), elbow);
  ASSERT_TRUE(rig.planner.collisions().collision(nearest));
  const Trajectory trajectory = rig.run(start, {{.goal = rig.tipPose(nearest)}});
  EXPECT_LT(poseError(rig.tipPose(trajectory.end()), rig.tipPose(nearest)).norm(), 1e-6);
  expectClear(rig, trajectory, 0);
}

TEST(FreeMove, SaysWhyItFails) {
  Rig rig("irb1600", "pen");
  const VecX start = rig.joints({-1.5});
  const auto errorOf = [&](const Move& move) { return motionErrorOf([&] { rig.planner.planPath(start, move); }); };
  EXPECT_THAT(errorOf({.goal = translation({3, 0, 1})}), HasSubstr("(3.000, 0.000, 1.000) is out of reach by"));
  EXPECT_THAT(errorOf({.goal = rig.joints({4})}), HasSubstr("limit of 180° at the goal"));
  rig.planner.collisions().addObstacle("wall", boxOf({1, 0.005, 6}), translation({1.1, 0, 3}));
  EXPECT_THAT(errorOf({.goal = rig.tipPose(rig.robot.home())}), HasSubstr("would hit wall at the goal"));
}

TEST(FreeMove, GivesUpWhenThereIsNoWay) {
  RobotDescription boom = bareArm({{0, 0, 1}});
  boom.links[1].collisions = {Geometry{Box{{1, 0.01, 0.01}}, translation({0.5, 0, 0})}};
  Rig rig(Robot(boom), Vec3::Zero());
  rig.planner.collisions().addObstacle("post", boxOf({0.005, 0.005, 3}), translation({0.9, 0, 0}));
  EXPECT_THAT(motionErrorOf([&] { rig.run(rig.joints({-1}), {{.goal = rig.joints({1})}}); }),
              AllOf(HasSubstr("found no way"), HasSubstr("post")));
  EXPECT_LT(rig.planner.collisions().work(), 13'000'000);
}

}  // namespace
}  // namespace workcell
