#include "loading.hpp"

#include "core/text.hpp"
#include "dynamics/inverse_dynamics.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {
namespace {

constexpr double kSame = 1e-12;

void expectSamePose(const Pose& a, const Pose& b) { EXPECT_LT((a.p - b.p).norm() + (a.R - b.R).norm(), kSame); }

void expectSameShapes(const Geometries& a, const Geometries& b) {
  ASSERT_EQ(a.size(), b.size());
  for (size_t i = 0; i < a.size(); ++i) {
    EXPECT_EQ(a[i].shape.index(), b[i].shape.index());
    expectSamePose(a[i].pose, b[i].pose);
    ASSERT_EQ(isLoaded(a[i]), isLoaded(b[i]));
    EXPECT_TRUE(!isLoaded(a[i]) || bounds(a[i]).isApprox(bounds(b[i]), 1e-10));
    EXPECT_EQ(a[i].material.value_or(Material()).color, b[i].material.value_or(Material()).color);
  }
}

void expectSameJoint(const Joint& a, const Joint& b) {
  EXPECT_EQ(a.name, b.name);
  EXPECT_EQ(a.type, b.type);
  expectSamePose(a.origin, b.origin);
  EXPECT_LT((a.axis - b.axis).norm(), kSame);
  for (const auto value :
       {&Joint::lower, &Joint::upper, &Joint::velocity, &Joint::effort, &Joint::damping, &Joint::friction}) {
    EXPECT_DOUBLE_EQ(a.*value, b.*value);
  }
  const auto mimicOf = [](const Joint& joint) {
    const Mimic mimic = joint.mimic.value_or(Mimic());
    return std::tuple(mimic.leader, mimic.multiplier, mimic.offset);
  };
  EXPECT_EQ(mimicOf(a), mimicOf(b));
}

}  // namespace

RobotDescription loadText(const std::string& name, const std::string& text, const LoadOptions& options) {
  const ScratchFolder folder;
  return loadRobot(folder.write(name, text), options);
}

std::string errorOfText(const std::string& name, const std::string& text) {
  return inputErrorOf([&] { loadText(name, text); });
}

std::string warningsOf(const RobotDescription& robot) { return join(robot.warnings, "\n"); }

VecX torquesOf(const Robot& robot, const VecX& q, const VecX& qd, const VecX& qdd) {
  NewtonEulerScratch scratch(robot);
  VecX tau(robot.dof());
  inverseDynamics(robot, scratch, q, qd, qdd, tau);
  return tau;
}

void expectSameRobot(const RobotDescription& a, const RobotDescription& b) {
  ASSERT_EQ(a.links.size(), b.links.size());
  for (size_t i = 0; i < a.links.size(); ++i) {
    const Link& mine = a.links[i];
    const Link& theirs = b.links[i];
    SCOPED_TRACE(mine.name);
    EXPECT_EQ(mine.name, theirs.name);
    EXPECT_EQ(mine.parent, theirs.parent);
    expectSameJoint(mine.joint, theirs.joint);
    EXPECT_NEAR(mine.inertia.mass, theirs.inertia.mass, kSame);
    expectSamePose({mine.inertia.tensor, mine.inertia.com}, {theirs.inertia.tensor, theirs.inertia.com});
    expectSameShapes(mine.visuals, theirs.visuals);
    expectSameShapes(mine.collisions, theirs.collisions);
  }
}

}  // namespace workcell
