#include "render/camera.hpp"

#include <gtest/gtest.h>

#include "support/random_robot.hpp"

namespace workcell {
namespace {

constexpr PictureSize kWide{800, 450};

Camera randomCamera(Random& random) {
  return {randomVec3(random), random.uniform(3, 9), random.uniform(-kPi, kPi), random.uniform(-kPi / 2, kPi / 2)};
}

TEST(Camera, RayProjectionAndMatrixAgree) {
  Random random(1);
  for (int i = 0; i < 50; ++i) {
    const Camera camera = randomCamera(random);
    const Vec2 pixel(random.uniform(0, kWide.width), random.uniform(0, kWide.height));
    const Vec3 point = camera.ray(pixel, kWide).at(random.uniform(1, 20));
    EXPECT_LT((camera.project(point, kWide).value() - pixel).norm(), 1e-9);
    const Vec3 device = (camera.worldToClip(kWide) * point.homogeneous()).hnormalized();
    EXPECT_NEAR((device.x() + 1) / 2 * kWide.width, pixel.x(), 1e-9);
    EXPECT_NEAR((1 - device.y()) / 2 * kWide.height, pixel.y(), 1e-9);
    EXPECT_FALSE(camera.project(camera.ray(pixel, kWide).at(-1), kWide));
  }
}

TEST(Camera, ZoomKeepsThePointUnderTheCursorAndPanFollowsIt) {
  Random random(2);
  for (int i = 0; i < 50; ++i) {
    Camera camera = randomCamera(random);
    const Vec2 pixel(200, 300);
    const Vec3 point = camera.ray(pixel, kWide).at(5);
    camera.zoomTowards(point, 0.5);
    EXPECT_LT((camera.project(point, kWide).value() - pixel).norm(), 1e-9);
    EXPECT_NEAR((camera.eye() - point).norm(), 2.5, 1e-9);
    camera.pan({30, -20}, kWide);
    EXPECT_LT((camera.project(point, kWide).value() - Vec2(230, 280)).norm(), 1e-9);
  }
}

TEST(Camera, FramingShowsEveryCornerAndFillsThePicture) {
  Random random(3);
  for (int i = 0; i < 50; ++i) {
    Camera camera = randomCamera(random);
    const Bounds box = Bounds(randomVec3(random, 5)).extend(randomVec3(random, 5));
    camera.frame({box}, kWide);
    Eigen::AlignedBox2d seen;
    for (int k = 0; k < 8; ++k) {
      seen.extend(camera.project(box.corner(static_cast<Bounds::CornerType>(k)), kWide).value());
    }
    EXPECT_TRUE(Eigen::AlignedBox2d(Vec2(0, 0), Vec2(kWide.width, kWide.height)).contains(seen));
    EXPECT_GT(std::max(seen.sizes().x() / kWide.width, seen.sizes().y() / kWide.height), 0.85);
  }
}

}  // namespace
}  // namespace workcell
