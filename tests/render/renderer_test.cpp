#include <gtest/gtest.h>

#include "model/shape_mesh.hpp"
#include "render/offscreen.hpp"
#include "support/random_robot.hpp"
#include "vision/capture.hpp"

namespace workcell {
namespace {

constexpr Color kPureRed{1, 0, 0};
constexpr Color kPureBlue{0, 0, 1};

Geometries cube(double side, const Color& color) { return {{Box{Vec3::Constant(side)}, {}, Material{color}}}; }

/// Looks straight down on the origin, with x to the right and y up.
class Rendering : public testing::Test {
 protected:
  void draw(Quality quality = Quality::Plain) { image = renderer.draw(list, camera, size, quality); }

  Eigen::Vector3i pixelAt(int x, int y) const {
    const uint8_t* pixel = &image.rgba[size_t{4} * (y * size.width + x)];
    return {pixel[0], pixel[1], pixel[2]};
  }

  Eigen::Vector3i colorAt(const Vec3& point) const {
    const Eigen::Vector2i at = camera.project(point, size).value().cast<int>();
    return pixelAt(at.x(), at.y());
  }

  bool isMostly(int channel, const Vec3& point) const {
    return 2 * colorAt(point)[channel] > colorAt(point).sum() + 60;
  }

  OffscreenRenderer renderer;
  DrawList list;
  Camera camera{.distance = 8, .azimuth = -kPi / 2, .elevation = kPi / 2};
  PictureSize size{320, 240};
  Image image;
};

TEST_F(Rendering, InstancesKeepTheirOwnPlaceAndColourAtEveryQuality) {
  const Geometries red = cube(0.5, kPureRed);
  const Geometries blue = cube(0.5, kPureBlue);
  list.addBody(red, translation({1, 1, 0.25}));
  list.addBody(blue, translation({-1, -1, 0.25}));
  for (int quality = 0; quality <= static_cast<int>(Quality::Print); ++quality) {
    draw(static_cast<Quality>(quality));
    EXPECT_TRUE(isMostly(0, {1, 1, 0.5})) << quality;
    EXPECT_TRUE(isMostly(2, {-1, -1, 0.5})) << quality;
    EXPECT_FALSE(isMostly(0, {1, -1, 0.5})) << quality;
  }
}

TEST_F(Rendering, TheCameraDevicesPictureLinesUpWithinAPixel) {
  camera = {.target = {0, 0, 0.4}, .distance = 4, .azimuth = 0.5, .elevation = 0.4};
  const Material red{kPureRed, 1};
  const Geometries shapes{{Box{{0.3, 0.5, 0.4}}, poseFromXyzRpy({0, -0.8, 0.5}, {0.3, 0.2, 0.7}), red},
                          {Cylinder{0.15, 0.6}, poseFromXyzRpy({0, 0, 0.6}, {1, 0.4, 0}), red},
                          {Sphere{0.25}, translation({0, 0.8, 0.4}), red}};
  list.addBody(shapes, {});
  draw();
  const double across = 2 * std::atan(size.aspect() * std::tan(camera.fieldOfView / 2));
  const Pose X_WC{camera.axes() * Vec3(1, -1, -1).asDiagonal(), camera.eye()};
  Random random(0);
  const Image seen = vision::capture({vision::Intrinsics::centred(size.width, size.height, across)}, X_WC,
                                     std::array{vision::Subject{&shapes}}, random)
                         .image.color;
  const auto isRed = [&](const Image& picture, int x, int y) {
    const uint8_t* pixel = &picture.rgba[size_t{4} * (y * size.width + x)];
    return pixel[0] > pixel[1] + 30;
  };
  int covered = 0;
  int differing = 0;
  for (int y = 1; y + 1 < size.height; ++y) {
    for (int x = 1; x + 1 < size.width; ++x) {
      const bool drawn = isRed(image, x, y);
      covered += drawn ? 1 : 0;
      if (drawn == isRed(seen, x, y)) continue;
      ++differing;
      EXPECT_TRUE(drawn == isRed(seen, x - 1, y) || drawn == isRed(seen, x + 1, y) || drawn == isRed(seen, x, y - 1) ||
                  drawn == isRed(seen, x, y + 1))
          << x << ", " << y;
    }
  }
  EXPECT_GT(covered, 5000);
  EXPECT_LT(differing, covered / 100);
}

TEST_F(Rendering, TheKeptShadowOfAFixedBodyFollowsItWhenItMoves) {
  const Geometries block = cube(0.8, kPureRed);
  const Geometries corner = cube(0.1, kPureRed);
  for (const double x : {-2.0, 2.0}) list.addBody(corner, translation({x, x, 0}));  // they pin the map's region
  list.addBody(block, translation({-1.1, 0, 0.4}), {.fixed = true});
  const auto brightnessBehind = [&](double x) { return colorAt({x - 0.05, 0.7, 0}).sum(); };
  draw();
  EXPECT_LT(brightnessBehind(-1.1), brightnessBehind(1.1) - 90);
  list.items.back().X_WB.p.x() = 1.1;
  draw();
  EXPECT_LT(brightnessBehind(1.1), brightnessBehind(-1.1) - 90);
}

TEST_F(Rendering, GlassShowsWhatIsBehindItWhateverTheOrder) {
  const Geometries glass = cube(1, {0, 0, 1, 0.5F});
  const Geometries red = cube(1, kPureRed);
  list.addBody(glass, translation({0, 0, 2}));
  list.addBody(red, translation({0, 0, 0.5}));
  draw();
  EXPECT_GT(colorAt({0, 0, 1}).x(), 100);
  EXPECT_GT(colorAt({0, 0, 1}).z(), 100);
}

TEST_F(Rendering, ATexturesTopRowIsAtVOneAndAMirroredMeshShowsItsOutside) {
  const auto redOverBlue = std::make_shared<const Image>(Image{1, 2, {255, 0, 0, 255, 0, 0, 255, 255}});
  Geometries plate{{shapeAsMesh(Box{Vec3(2, 2, 0.1)}), {}, Material{.color = {1, 1, 1}, .texture = redOverBlue}}};
  list.addBody(plate, translation({0, 0, 0.05}));
  draw();
  EXPECT_TRUE(isMostly(0, {0, 0.5, 0.1}));
  EXPECT_TRUE(isMostly(2, {0, -0.5, 0.1}));
  const Eigen::Vector3i before = colorAt({0, 0.5, 0.1});
  std::get<MeshShape>(plate[0].shape).scale.y() *= -1;
  draw();
  EXPECT_LT((colorAt({0, -0.5, 0.1}) - before).cwiseAbs().maxCoeff(), 25);
}

TEST_F(Rendering, SelectionIsOutlinedInOrange) {
  const Geometries blue = cube(1, kPureBlue);
  list.addBody(blue, {});
  const Vec3 beside(0.5 + camera.pixelLength({0, 0, 0.5}, size), 0, 0.5);
  draw();
  EXPECT_LT(colorAt(beside).x(), colorAt(beside).z());
  list.items[0].appearance.selected = true;
  draw();
  EXPECT_GT(colorAt(beside).x(), colorAt(beside).z() + 100);
  EXPECT_TRUE(isMostly(2, {0, 0, 0.5}));
}

TEST_F(Rendering, LinesHideBehindBodiesUnlessOnTop) {
  const Geometries blue = cube(1, kPureBlue);
  list.addBody(blue, translation({0, 0, 1}));
  list.lines.push_back({{-2, 0, 0}, {2, 0, 0}, {kPureRed, 4}});
  draw();
  EXPECT_TRUE(isMostly(0, {1.5, 0, 0})) << "a line on the floor wins over the floor";
  EXPECT_TRUE(isMostly(2, {0, 0, 0}));
  list.lines[0].stroke.onTop = true;
  draw();
  EXPECT_TRUE(isMostly(0, {0, 0, 0}));
}

TEST_F(Rendering, DrawingOnlyWhatChangedGivesTheSamePicture) {
  const Geometries block = cube(0.4, kPureRed);
  const Geometries table{{Box{Vec3(5, 5, 0.2)}}};
  list.addBody(table, translation({0, 0, 0.1}), {.fixed = true});
  list.addBody(block, translation({1, 1, 2}), {.fixed = true});
  list.addBody(block, {}, {.selected = true});
  camera = {.distance = 9};
  Random random(1);
  for (const Quality quality : {Quality::Reduced, Quality::Plain, Quality::Fine}) {
    for (int i = 0; i < 4; ++i) {
      list.items.back().X_WB = translation({0, 0, 1}) * randomPose(random, 0.7);
      list.lines.clear();
      if (i != 2) list.addArrow(Vec3(0, 0, 1), Vec3(0, 0, 1) + randomVec3(random), {kPureBlue});
      draw(quality);
    }
    const Image patched = image;
    draw(Quality::Coarse);
    draw(quality);
    EXPECT_TRUE(patched.rgba == image.rgba) << static_cast<int>(quality);
  }
}

TEST_F(Rendering, ASlantedBarAndLineLieWhereTheCameraPutsThemInEveryRow) {
  const Geometries bar{{Box{Vec3(0.1, 8, 0.001)}, {}, Material{kPureRed}}};
  const Pose X_WB = poseFromXyzRpy({0, 0, 0}, {0, 0, 0.5});
  list.addBody(bar, X_WB);
  list.lines.push_back({X_WB * Vec3(0.5, -4, 0), X_WB * Vec3(0.5, 4, 0), {kPureBlue, 4}});
  size.height = 250;  // a multisampled picture is drawn in bands, and the last is now a short one
  draw(Quality::Smooth);
  for (int row = 0; row < size.height; ++row) {
    const Ray ray = camera.ray({0, row + 0.5}, size);
    const double y = ray.at(-ray.origin.z() / ray.direction.z()).y();
    const Vec3 onBar(-y * std::tan(0.5), y, 0);
    EXPECT_TRUE(isMostly(0, onBar)) << row;
    EXPECT_FALSE(isMostly(0, onBar - Vec3(0.1, 0, 0))) << row;
    EXPECT_TRUE(isMostly(2, onBar + Vec3(0.5 / std::cos(0.5), 0, 0))) << row;
  }
}

TEST_F(Rendering, SmoothQualityBlendsEdges) {
  const Geometries black{{Box{Vec3(2, 2, 0.001)}, {}, Material{{0, 0, 0}, 1}}};
  list.addBody(black, poseFromXyzRpy({0, 0, 0}, {0, 0, 0.3}));
  const auto halfTones = [&](Quality quality) {
    draw(quality);
    int count = 0;
    for (int i = 0; i < size.width * size.height; ++i) {
      count += static_cast<int>(std::abs(pixelAt(i % size.width, i / size.width).x() - 100) < 20);
    }
    return count;
  };
  EXPECT_GT(halfTones(Quality::Smooth), halfTones(Quality::Plain) + 50);
}

}  // namespace
}  // namespace workcell
