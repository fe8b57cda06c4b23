#include <gtest/gtest.h>

#include "core/checksum.hpp"
#include "support/made_meshes.hpp"
#include "vision/image_file.hpp"
#include "vision/table_top.hpp"

namespace workcell::vision {
namespace {

constexpr double kDepthTolerance = 1e-5;  // m
const Optics kIdealOptics{Intrinsics::centred(320, 240, 60 * kDegree)};

Capture pictureOf(const Geometries& shapes, const Pose& X_CB, const Optics& optics = kIdealOptics, int seed = 0) {
  Random random(seed);
  return capture(optics, {}, std::array{Subject{&shapes, X_CB, 7}}, random);
}

/// Written out apart from `Intrinsics`: 60° across 320 pixels, through the middle of pixel `i`.
Vec3 rayThrough(int i) {
  const int row = i / 320;
  const double pitch = 2 * std::tan(kPi / 6) / 320;
  return {(i % 320 + 0.5 - 160) * pitch, (row + 0.5 - 120) * pitch, 1};
}

TEST(Capture, TheDepthOfAPlaneIsItsClosedFormThoughItReachesBehindTheCamera) {
  const Pose X_CP = poseFromXyzRpy({0.1, -0.2, 1.3}, {0.5, -0.3, 0.8});
  const Vec3 normal = X_CP.R.col(2);
  const Geometries slab{{Box{{40, 40, 0.1}}, translation({0, 0, 0.05})}};
  Random random(0);
  for (const Capture& picture : {pictureOf(slab, X_CP), capture(kIdealOptics, {}, {{{nullptr, X_CP, 7}}}, random)}) {
    for (int i = 0; i < 320 * 240; ++i) {
      ASSERT_NEAR(picture.image.depth[i], normal.dot(X_CP.p) / normal.dot(rayThrough(i)), kDepthTolerance) << i;
      ASSERT_EQ(picture.labels[i], 7);
    }
  }
}

TEST(Capture, TheDepthOfASphereIsItsClosedForm) {
  const Vec3 centre(0.2, -0.1, 1);
  const Capture picture = pictureOf({{Sphere{0.25}}}, poseFromXyzRpy(centre, {1, 2, 3}));
  for (int i = 0; i < 320 * 240; ++i) {
    const Vec3 ray = rayThrough(i).normalized();
    const double miss = centre.cross(ray).norm();
    const double depth = miss < 0.25 ? (centre.dot(ray) - std::sqrt(square(0.25) - square(miss))) * ray.z() : 0;
    ASSERT_NEAR(picture.image.depth[i], depth, kDepthTolerance) << i;
    ASSERT_EQ(picture.labels[i], depth > 0 ? 7 : -1);
  }
}

TEST(Capture, AFineMeshShowsAsTheCylinderThatItStandsFor) {
  const Pose X_CB = poseFromXyzRpy({0.05, 0, 0.6}, {0.9, 0.4, 0});
  const Capture exact = pictureOf({{Cylinder{0.1, 0.2}}}, X_CB);
  const Capture mesh =
      pictureOf({{meshOfTriangles(turnedTriangles({{0, -0.1}, {0.1, -0.1}, {0.1, 0.1}, {0, 0.1}}, 720))}}, X_CB);
  int differing = 0;
  for (int i = 0; i < 320 * 240; ++i) differing += std::abs(exact.image.depth[i] - mesh.image.depth[i]) > 1e-4 ? 1 : 0;
  EXPECT_GT(std::ranges::count(exact.labels, 7), 5000);
  EXPECT_LT(differing, 3);
}

TEST(Capture, WhatIsOutOfRangeHasNoDepthButStillHidesWhatIsBehindIt) {
  const Geometries steps{{Box{{0.02, 1, 0.01}}, translation({0, 0, 0.1})},
                         {Box{{0.6, 1, 0.01}}, translation({0, 0, 1})},
                         {Box{{9, 9, 0.01}}, translation({0, 0, 3})}};
  const Capture picture = pictureOf(steps, {}, {kIdealOptics.intrinsics, 0.2, 2});
  EXPECT_EQ(picture.image.depth[120 * 320 + 160], 0);
  EXPECT_NEAR(picture.image.depth[120 * 320 + 220], 0.995, kDepthTolerance);
  EXPECT_EQ(picture.image.depth[120 * 320 + 300], 0);
  EXPECT_EQ(std::ranges::count(picture.labels, 7), 320 * 240);
}

TEST(Capture, GlassIsNotSeen) {
  const Geometries pane{{Box{{1, 1, 0.01}}, {}, Material{{1, 1, 1, 0.3F}}}};
  EXPECT_EQ(std::ranges::count(pictureOf(pane, translation({0, 0, 1})).labels, 7), 0);
}

TEST(Capture, NoiseHasItsDeviationAndTheSameBitsForOneSeed) {
  const Optics optics{{320, 240, 300, 159.5, 119.5}, 0, 10, 0.002, 0.01};
  const auto wall = [&](int seed) {
    return pictureOf(boxOf(9000, 9000, 1000), translation({0, 0, 1.5}), optics, seed).image;
  };
  const RgbdImage image = wall(1);
  const Eigen::ArrayXd errors = Eigen::Map<const Eigen::ArrayXf>(image.depth.data(), 320L * 240).cast<double>() - 1;
  EXPECT_NEAR(errors.mean(), 0, 3e-5);
  EXPECT_NEAR(std::sqrt(errors.square().mean()), 0.002, 2e-5);
  EXPECT_NE(image.depth, wall(2).depth);
  // Recorded once, so that a compiler or a processor that gives other bits shows up.
  EXPECT_EQ(checksum({reinterpret_cast<const char*>(image.depth.data()), 4 * image.depth.size()}), 2472220759U);
}

TEST(ImageFile, AJpegIsReadBackAndADamagedOneIsNot) {
  const Image image = TableTop().picture().image.color;
  const std::string bytes = encodeJpeg(image, 90);
  const Image read = decodeJpeg(bytes).value();
  ASSERT_EQ(read.rgba.size(), image.rgba.size());
  const size_t middle = size_t{4} * (240 * 640 + 320);
  EXPECT_NEAR(read.rgba[middle], image.rgba[middle], 3);
  EXPECT_FALSE(decodeJpeg(bytes.substr(0, 100)));
  EXPECT_FALSE(decodeJpeg(""));
}

}  // namespace
}  // namespace workcell::vision
