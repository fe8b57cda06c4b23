#include "core/random.hpp"
#include "stepping.hpp"

namespace workcell {
namespace {

struct StackedBox {
  Vec3 size;
  Vec3 centre;
  double mass = 0;
};

/// Masses differ by up to 1000 to 1.
std::vector<StackedBox> randomStack(Random& random) {
  std::vector<StackedBox> stack;
  const double stagger = random.uniform(0.003, 0.025);
  Vec3 top = Vec3::Zero();
  for (int count = 2 + random.index(19); count > 0; --count) {
    const Vec3 size(random.uniform(0.06, 0.12), random.uniform(0.06, 0.12), random.uniform(0.005, 0.06));
    top += Vec3(stagger * random.uniform(-1, 1), stagger * random.uniform(-1, 1), size.z());
    stack.push_back({size, top - Vec3(0, 0, size.z() / 2), std::pow(10, random.uniform(-2, 1))});
  }
  return stack;
}

/// By statics: how far the centre of mass of all above each face lies inside that face, at the worst one.
double stabilityMargin(const std::vector<StackedBox>& stack) {
  double margin = kInfinity;
  double mass = 0;
  Vec3 moment = Vec3::Zero();
  for (size_t i = stack.size(); i-- > 0;) {
    mass += stack[i].mass;
    moment += stack[i].mass * stack[i].centre;
    for (const StackedBox& box : {stack[i], stack[i == 0 ? 0 : i - 1]})
      margin = std::min(margin, (box.size / 2 - (moment / mass - box.centre).cwiseAbs()).head<2>().minCoeff());
  }
  return margin;
}

TEST(Stacks, StandOrFallAsStaticsSays) {
  constexpr double kClearly = 0.001;
  Random random(1, "stacks");
  int stood = 0;
  int fell = 0;
  for (int i = 0; i < 60; ++i) {
    const std::vector<StackedBox> stack = randomStack(random);
    const double margin = stabilityMargin(stack);
    if (std::abs(margin) < kClearly) continue;
    World world;
    for (const StackedBox& box : stack) world.addObject(loosePart(Box{box.size}, translation(box.centre), box.mass));
    const auto topMoved = [&] {
      return (world.pose(static_cast<BodyId>(stack.size())).p - stack.back().centre).norm();
    };
    while (margin < 0 && topMoved() < 0.01 && world.isAwake(1)) runFor(world, 0.05);
    if (margin > 0) runFor(world, 2);
    ++(margin > 0 ? stood : fell);
    EXPECT_TRUE(margin > 0 ? topMoved() < 1e-4 : topMoved() >= 0.01) << i << ": " << margin << ", " << topMoved();
    EXPECT_EQ(world.isAwake(1), margin < 0) << i;
  }
  EXPECT_GE(std::min(stood, fell), 15);
}

TEST(Stacks, AHeavyPartDroppedOnASheetDoesNotCrushIt) {
  World world;
  const BodyId sheet = world.addObject(loosePart(Box{{0.4, 0.3, 0.001}}, translation({0, 0, 0.0005}), 0.02));
  const BodyId carton = world.addObject(loosePart(Box{{0.3, 0.2, 0.2}}, translation({0.02, 0, 0.15}), 25));
  runFor(world, 1);
  EXPECT_LT((world.pose(sheet).p - Vec3(0, 0, 0.0005)).norm(), 1e-5);
  EXPECT_LT((world.pose(carton).p - Vec3(0.02, 0, 0.101)).norm(), 1e-5);
}

TEST(Drops, StayOnAThinPlateAtAnyStep) {
  Random random(1, "drops");
  for (const double step : {0.001, 0.005, 0.01}) {
    for (int i = 0; i < 48; ++i) {
      const auto size = [&] { return std::exp(random.uniform(std::log(0.001), std::log(0.05))); };
      const std::array<Shape, 3> shapes{Box{{size(), size(), size()}}, Cylinder{size(), size()}, Sphere{size()}};
      const Vec3 rpy(random.uniform(-kPi, kPi), random.uniform(-kPi, kPi), 0);
      World world({.step = step});
      world.addObject({{{Box{{40, 40, 0.001}}}}, translation({0, 0, 0.5})});
      const double height = random.uniform(0.7, 2.5);
      const BodyId part = world.addObject(loosePart(shapes.at(i % 3), poseFromXyzRpy({0, 0, height}, rpy), 0.01));
      runFor(world, 1.5);
      EXPECT_GT(world.pose(part).p.z(), 0.5005) << step << " s, drop " << i;
    }
  }
}

}  // namespace
}  // namespace workcell
