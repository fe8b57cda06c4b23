#include "derive/linkage.hpp"

#include <fmt/format.h>

namespace workcell::algebra {
namespace {

/// Masses are often given in turned frames, but a small entry of theirs is more likely meant than a small angle.
constexpr double kInertiaNoise = 1e-9;

template <class Values>
Values withoutNoise(const Values& values, double tolerance, double least) {
  const double noise = std::max(tolerance * values.cwiseAbs().maxCoeff(), least);
  return values.unaryExpr([noise](double value) { return std::abs(value) <= noise ? 0.0 : value; });
}

/// Makes what is nearly zero zero, and the rest a rotation again, starting from the column that is most certain.
Mat3 setSquare(const Mat3& R, double tolerance, double& rounded) {
  Mat3 square = withoutNoise(R, tolerance, 0);
  int first = 0;
  (square.array() == 0).colwise().count().maxCoeff(&first);
  const int second = (first + 1) % 3;
  square.col(first).normalize();
  square.col(second) -= square.col(second).dot(square.col(first)) * square.col(first);
  square.col(second).normalize();
  square.col((first + 2) % 3) = square.col(first).cross(square.col(second));
  rounded = std::max(rounded, angleBetween(R, square));
  return square;
}

Vector lengthsOf(const Vec3& p, double tolerance) {
  constexpr double kNoLength = 1e-13;
  const Vec3 clean = withoutNoise(p, tolerance, kNoLength);
  return {{{clean.x(), p.norm()}, {clean.y(), p.norm()}, {clean.z(), p.norm()}}};
}

void setInertia(LinkFrame& frame, const Inertia& inertia, double tolerance) {
  const double noise = std::min(tolerance, kInertiaNoise);
  const Mat3 tensor = withoutNoise(inertia.tensor, noise, 0);
  frame.mass = inertia.mass;
  frame.com = lengthsOf(inertia.com, noise);
  for (int i = 0; i < 3; ++i) {
    for (int j = i; j < 3; ++j) frame.tensor[i][j] = frame.tensor[j][i] = {tensor(i, j), tensor.norm()};
  }
}

/// A link in the frame of the link that moves its body.
Pose onCarrier(const Robot& robot, int link) {
  const Placement& place = robot.placement(link);
  return robot.placement(robot.bodies()[place.body].link).X_BL.inverse() * place.X_BL;
}

LinkFrame frameOfBody(const Robot& robot, const Body& body, double tolerance, double& rounded) {
  const Link& link = robot.links()[body.link];
  const Vec3 axis = withoutNoise(link.joint.axis, tolerance, 0).normalized();
  rounded = std::max(rounded, (axis - link.joint.axis).norm());
  const Pose offset = body.slides ? translation(body.offset * axis) : Pose{rotationFromVector(body.offset * axis)};
  const Pose X_PL = onCarrier(robot, link.parent) * link.joint.origin * offset;
  LinkFrame frame{.name = link.name,
                  .before = {setSquare(X_PL.R, tolerance, rounded), lengthsOf(X_PL.p, tolerance)},
                  .coordinate = body.coordinate,
                  .multiplier = body.multiplier,
                  .slides = body.slides,
                  .axis = axis};
  setInertia(frame, robot.placement(body.link).X_BL.inverse() * body.inertia, tolerance);
  return frame;
}

constexpr std::array<std::pair<int, int>, 6> kTensorEntries{{{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}}};

DhEntry entryAfter(DhEntry first, int steps) { return static_cast<DhEntry>(static_cast<int>(first) + steps); }

void setInertia(LinkFrame& frame, const DhRow& row, Symbols& symbols) {
  frame.mass = symbols.polynomialOf(formulaOf(row, DhEntry::Mass));
  for (int i = 0; i < 3; ++i) frame.com[i] = symbols.polynomialOf(formulaOf(row, entryAfter(DhEntry::ComX, i)));
  for (int k = 0; k < 6; ++k) {
    const auto [i, j] = kTensorEntries[k];
    frame.tensor[i][j] = frame.tensor[j][i] = symbols.polynomialOf(formulaOf(row, entryAfter(DhEntry::Ixx, k)));
  }
}

}  // namespace

Polynomial Symbols::polynomialOf(const Formula& formula) {
  constexpr size_t kMostSymbols = 200;
  Polynomial sum;
  for (const auto& [product, coefficient] : formula.terms) {
    Polynomial term = coefficient;
    for (const std::string& name : product) {
      if (std::ranges::count(names_, name) == 0) names_.push_back(name);
      if (names_.size() > kMostSymbols) throw InputError(fmt::format("the limit is {} symbols", kMostSymbols));
      term = term * Polynomial::variable(static_cast<int>(std::ranges::find(names_, name) - names_.begin()) + 1);
    }
    sum += term;
  }
  return sum;
}

Formula formulaOf(const DhRow& row, DhEntry entry) {
  if (row.formulas.contains(entry)) return row.formulas.at(entry);
  if (entry == DhEntry::Mass) return Formula::of(row.mass.value_or(0));
  if (entry < DhEntry::ComX) return Formula::of(entry == DhEntry::D ? row.d : row.a);
  const int index = static_cast<int>(entry) - static_cast<int>(DhEntry::ComX);
  if (index < 3) return Formula::of(row.com ? (*row.com)[index] : 0);
  const auto [i, j] = kTensorEntries[index - 3];
  return Formula::of(row.tensor ? (*row.tensor)(i, j) : 0);
}

Linkage linkageOf(const Robot& robot, int tip, double tolerance) {
  Linkage linkage;
  const int tipBody = robot.placement(tip).body;
  std::vector<int> frameOf(robot.bodyCount(), -1);
  const auto addBodies = [&](bool towardsTip) {
    for (int i = 1; i < robot.bodyCount(); ++i) {
      if (robot.carries(i, tipBody) != towardsTip) continue;
      frameOf[i] = static_cast<int>(linkage.frames.size());
      linkage.frames.push_back(frameOfBody(robot, robot.bodies()[i], tolerance, linkage.rounded));
      linkage.frames.back().parent = frameOf[robot.bodies()[i].parent];
    }
  };
  addBodies(true);
  if (tipBody == 0 || robot.bodies()[tipBody].link != tip) {
    const Pose X_LT = onCarrier(robot, tip);
    linkage.frames.push_back({.name = robot.links()[tip].name,
                              .parent = frameOf[tipBody],
                              .before = {setSquare(X_LT.R, tolerance, linkage.rounded), lengthsOf(X_LT.p, tolerance)}});
  }
  linkage.tip = static_cast<int>(linkage.frames.size()) - 1;
  addBodies(false);
  return linkage;
}

Linkage linkageOf(const DhTable& table, int tipRow, Symbols& symbols, double tolerance) {
  Linkage linkage{.tip = tipRow};
  int coordinates = 0;
  for (const DhRow& row : table.rows) {
    const int index = static_cast<int>(linkage.frames.size());
    LinkFrame frame{.name = &row == &table.rows.back() ? "tool0" : fmt::format("frame{}", index + 1),
                    .parent = index - 1,
                    .coordinate = row.joint.moves() ? coordinates++ : -1,
                    .slides = row.joint.slides()};
    const Polynomial d = symbols.polynomialOf(formulaOf(row, DhEntry::D));
    const Polynomial a = symbols.polynomialOf(formulaOf(row, DhEntry::A));
    const Mat3 R = setSquare(rowPose(row, table.modified).R, tolerance, linkage.rounded);
    // d lies along the z of the joint, and a along the x of the common normal.
    Offset& offset = table.modified ? frame.before : frame.after;
    offset.R = R;
    for (int i = 0; i < 3; ++i) {
      offset.p[i] = table.modified ? (i == 0 ? a : 0) + Polynomial(R(i, 2), 1) * d
                                   : (i == 2 ? d : 0) + Polynomial(R(i, 0), 1) * a;
    }
    setInertia(frame, row, symbols);
    linkage.frames.push_back(frame);
  }
  return linkage;
}

}  // namespace workcell::algebra
