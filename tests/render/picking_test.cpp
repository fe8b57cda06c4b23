#include "render/picking.hpp"

#include <gtest/gtest.h>

namespace workcell {
namespace {

TEST(Picking, FindsTheNearestSurfaceThenTheFloor) {
  const Geometries box{{Box{Vec3(2, 2, 0.5)}}};
  const Geometries post{{Cylinder{0.2, 1}, translation({0, 0, 1})}};
  DrawList list;
  list.addBody(box, translation({0, 0, 0.25}), {.id = 7});
  list.addBody(post, translation({0.5, 0, 0}), {.id = 8});
  list.addBody(box, translation({0, 0, 3}));  // has no id, so rays pass through it
  const auto below = [&](double x, double y) { return pick(list, {Vec3(x, y, 5), -Vec3::UnitZ()}).value(); };

  EXPECT_EQ(below(0.55, 0.03).id, 8);
  EXPECT_NEAR(below(0.55, 0.03).point.z(), 1.5, 1e-6);
  EXPECT_EQ(below(0.68, 0.18).id, 7) << "inside the post's bounding box, but beside the post";
  EXPECT_NEAR(below(0.68, 0.18).point.z(), 0.5, 1e-6);
  EXPECT_EQ(below(3, 0).id, -1);
  EXPECT_EQ(below(3, 0).point, Vec3(3, 0, 0));
  EXPECT_FALSE(pick(list, {Vec3(0, 0, 5), Vec3::UnitZ()}));
}

}  // namespace
}  // namespace workcell
