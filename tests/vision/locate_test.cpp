#include <gmock/gmock.h>

#include "support/made_meshes.hpp"
#include "vision/table_top.hpp"

namespace workcell::vision {
namespace {

using testing::HasSubstr;

const Geometries kBlock = boxOf(55, 55, 75);
const Geometries kBracket{{Box{{0.09, 0.04, 0.012}}}, {Box{{0.012, 0.04, 0.05}}, translation({0.039, 0, 0.031})}};

Mat3 yawed(double angle) { return rotationFromRpy({0, 0, angle}); }

/// Of the best match, in mm and degrees; infinite if there is none.
Vec2 errorOf(const Located& located, const PartModel& model, const Pose& truth) {
  if (located.matches.empty()) return Vec2::Constant(kInfinity);
  const Pose seen = model.symmetry.nearest(located.matches[0].X_WM, truth.R);
  return {1000 * (seen.p - truth.p).norm(), angleBetween(seen.R, truth.R) / kDegree};
}

std::vector<Vec2> errorsOfBlock(int poses, double tilt, double noise) {
  const PartModel model(kBlock);
  std::vector<Vec2> errors;
  for (int seed = 0; seed < poses; ++seed) {
    Random random(seed);
    TableTop table(tilt, noise);
    const Pose truth = table.standAtRandom(kBlock, random);
    errors.push_back(errorOf(table.find(model, kRed, seed), model, truth));
  }
  return errors;
}

TEST(Locate, FindsABlockWithinAMillimetreAndADegreeFromAboveAndFromAside) {
  for (const double tilt : {0, 45}) {
    const std::vector<Vec2> errors = errorsOfBlock(100, tilt * kDegree, 0.001);
    EXPECT_GE(std::ranges::count_if(errors, [](const Vec2& error) { return error.maxCoeff() < 1; }), 99) << tilt;
  }
}

TEST(Locate, TheErrorGrowsWithTheNoise) {
  Vec2 before = Vec2::Zero();
  for (const double noise : {0.0, 0.004, 0.012}) {
    Vec2 sum = Vec2::Zero();
    for (const Vec2& error : errorsOfBlock(10, 20 * kDegree, noise)) sum += error;
    EXPECT_TRUE(sum.allFinite() && (sum.array() > 1.5 * before.array()).all()) << noise << ": " << sum.transpose();
    before = sum;
  }
}

TEST(Locate, FindsOtherShapesHoweverTheyLie) {
  Random random(3);
  const std::vector<Geometries> shapes{
      {{Cylinder{0.025, 0.08}}}, {{Cylinder{0.008, 0.16}}},
      {{Sphere{0.03}}},          {{meshOfTriangles(ringTriangles(0.018, 0.035, 0.02))}},
      boxOf(90, 60, 3),          kBracket};
  for (size_t i = 0; i < 3 * shapes.size(); ++i) {
    const PartModel model(shapes[i / 3]);
    TableTop table(20 * kDegree);
    const Mat3 R = i % 3 == 0 ? yawed(0) : rotationFromRpy({random.uniform(2.2, 4), random.uniform(-1, 1), 0});
    const Pose truth = table.standAtRandom(model.shapes, random, R);
    EXPECT_LT(errorOf(table.find(model, std::nullopt), model, truth).maxCoeff(), 1.5) << i;
  }
}

TEST(Locate, TheColourTellsLikePartsApartThoughTheyTouch) {
  const PartModel model(kBlock);
  TableTop table;
  const Pose red = table.stand(kBlock, {0.1, 0}, yawed(0));
  const Pose blue = table.stand(kBlock, {0.155, 0}, yawed(0), kBlue);
  EXPECT_LT(errorOf(table.find(model, kRed), model, red).x(), 1);
  EXPECT_LT(errorOf(table.find(model, kBlue), model, blue).x(), 1) << table.find(model, kBlue).whyNone;
  EXPECT_EQ(table.find(model, std::nullopt).matches.size(), 2);
  EXPECT_THAT(table.find(model, Color{0.1F, 0.8F, 0.2F}).whyNone, HasSubstr("has that colour"));
}

TEST(Locate, NeedsNoContrastWithTheTable) {
  const PartModel model(kBlock);
  TableTop table(30 * kDegree);
  table.optics.colorNoise = 0.03;
  const Pose truth = table.stand(kBlock, {0.05, 0.1}, yawed(0.7), kBeige);
  EXPECT_LT(errorOf(table.find(model, kBeige), model, truth).maxCoeff(), 1);
}

TEST(Locate, APoorFitIsNotASighting) {
  const PartModel model(kBlock);
  for (const auto& [other, why] :
       std::vector<std::pair<Geometries, std::string>>{{boxOf(50, 50, 75), "is smaller"},
                                                       {boxOf(62, 62, 75), "is larger"},
                                                       {boxOf(55, 100, 75), " on "},
                                                       {boxOf(55, 55, 45), "is lower"},
                                                       {boxOf(55, 55, 110), "is taller"},
                                                       {{{Cylinder{0.0275, 0.075}}}, "shape"}}) {
    TableTop table;
    table.stand(other, {0.2, 0.12}, yawed(0.4));
    const Located located = table.find(model);
    EXPECT_TRUE(located.matches.empty()) << why;
    EXPECT_THAT(located.whyNone, HasSubstr(why));
  }
}

TEST(Locate, AHiddenPartIsNotSeenAndTheOneMostInViewComesFirst) {
  const PartModel model(boxOf(55, 55, 55));
  const auto underLid = [&](double hidden) {
    TableTop table;
    table.stand(model.shapes, {0, 0}, yawed(0));
    table.add(boxOf(200, 200, 5), translation({0.1275 - 0.055 * hidden, 0, 0.07}), kBlue);
    return table;
  };
  EXPECT_TRUE(underLid(1.1).find(model).matches.empty());
  EXPECT_THAT(underLid(0.65).find(model).whyNone, HasSubstr("in view"));
  TableTop table = underLid(0.25);
  const Pose open = table.stand(model.shapes, {-0.2, 0.1}, yawed(1));
  const Located both = table.find(model);
  ASSERT_EQ(both.matches.size(), 2);
  EXPECT_LT(errorOf(both, model, open).x(), 1);
  EXPECT_NEAR(both.matches[1].shareInView, 0.75, 0.05);
  EXPECT_LT((both.matches[1].X_WM.p - Vec3(0, 0, 0.0275)).norm(), 0.0015);
}

TEST(Locate, FindsTheTopOfAStackAndPartsThatStandFlush) {
  const PartModel model(kBlock);
  TableTop stacked(45 * kDegree);
  Pose top;
  for (int i = 0; i < 3; ++i) top = stacked.add(kBlock, {yawed(0.5), Vec3(0, 0, 0.0375 + 0.075 * i)});
  EXPECT_LT(errorOf(stacked.find(model), model, top).maxCoeff(), 1);

  TableTop flush;
  const Pose first = flush.stand(kBlock, {0.05, 0.1}, yawed(0.9));
  const Pose second = flush.add(kBlock, first * translation({0.055, 0, 0}));
  const Located located = flush.find(model);
  EXPECT_EQ(located.matches.size(), 2);
  EXPECT_LT(std::min(errorOf(located, model, first).x(), errorOf(located, model, second).x()), 1);
}

TEST(Locate, AnEmptyPictureShowsNothing) {
  TableTop table;
  EXPECT_THAT(table.find(PartModel(kBlock)).whyNone, HasSubstr("nothing"));
  table.optics.farthest = 0.5;
  EXPECT_THAT(table.find(PartModel(kBlock)).whyNone, HasSubstr("range"));
}

TEST(Symmetry, IsFoundFromTheSurface) {
  const auto order = [](const Geometries& shapes) { return PartModel(shapes).symmetry.all(100).size(); };
  EXPECT_EQ(order(boxOf(50, 50, 50)), 24);
  EXPECT_EQ(order(kBlock), 8);
  EXPECT_EQ(order(boxOf(70, 45, 30)), 4);
  EXPECT_EQ(order({{meshOfTriangles(ringTriangles(0.015, 0.035, 0.02, 6))}}), 12);
  EXPECT_EQ(order({{Cylinder{0.02, 0.1}, poseFromXyzRpy({1, 2, 3}, {0.3, 0.4, 0})}}), 200);
  EXPECT_EQ(order(kBracket), 1);
  EXPECT_TRUE(PartModel({{Sphere{0.1}}}).symmetry.isSpherical());
}

TEST(Symmetry, GivesTheMostUprightOfThePosesThatLookAlike) {
  const Pose upsideDown = poseFromXyzRpy({1, 2, 3}, {kPi, 0, 100 * kDegree});
  EXPECT_LT(poseError(PartModel(kBlock).symmetry.upright(upsideDown), {yawed(10 * kDegree), upsideDown.p}).norm(),
            1e-9);
  // This ring stands on its origin, which is at its other end once it is turned over.
  const Pose ring = PartModel({{meshOfTriangles(ringTriangles(0.02, 0.03, 0.02))}}).symmetry.upright(upsideDown);
  EXPECT_LT(poseError(ring, translation({1, 2, 2.98})).norm(), 1e-6);
}

}  // namespace
}  // namespace workcell::vision
