#include "formats/dh/dh_export.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "kinematics/chain.hpp"
#include "kinematics/chain_inertia.hpp"

namespace workcell {
namespace {

/// The nearest multiple of 1 / `steps`, if that is within the tolerance.
double tidied(double value, double steps, double tolerance) {
  const double round = std::round(value * steps) / steps;
  return std::abs(value - round) <= tolerance ? round + 0.0 : value;
}

/// Lays standard DH frames from axis to axis. Each row starts from where the rows so far really end, so that what
/// tidying takes from one row does not add up along the chain.
class DhFramer {
 public:
  DhFramer(double size, double tolerance) : size_(size), tolerance_(tolerance) {}

  /// Where the convention leaves a choice: level with the next frame's origin, and along its x as well.
  enum class Follow { Nothing, Origin, Frame };

  /// Adds the row of `joint`, which ends with its z along that of `X_RN`.
  void reach(const Joint& joint, const Pose& X_RN, Follow follow) {
    constexpr double kLeastSkew = 1e-6;
    constexpr double kFarthestNormal = 10;  // in lengths of the arm; from farther off, rounding would show
    const Pose X_FN = X_RF_.inverse() * X_RN;
    const Vec3 z = X_FN.R.col(2);
    const double skew = z.head<2>().norm();
    const double toNormal = skew > kLeastSkew ? -X_FN.p.head<2>().dot(z.head<2>()) / square(skew) : kInfinity;
    if (std::abs(toNormal) < kFarthestNormal * (size_ + X_FN.p.norm())) {
      addRow(joint, X_FN, {-z.y(), z.x()}, X_FN.p + toNormal * z, follow);
      return;
    }
    const Vec3 origin = follow == Follow::Nothing ? Vec3(X_FN.p - X_FN.p.z() / z.z() * z) : X_FN.p;
    Vec2 x = follow == Follow::Frame ? Vec2(X_FN.R.col(0).head<2>()) : Vec2::UnitX();
    if (skew > slack()) x = {-z.y(), z.x()};
    if (origin.head<2>().norm() > slack()) x = origin.head<2>();
    addRow(joint, X_FN, x, origin, follow);

    // The common normal of axes that are nearly parallel lies far away, so a fixed row makes up the tilt instead.
    const Pose X_GN = X_RF_.inverse() * X_RN;
    if (const Vec2 tilt = X_GN.R.col(2).head<2>(); tilt.norm() > slack())
      addRow({}, X_GN, {-tilt.y(), tilt.x()}, Vec3::Zero(), Follow::Nothing);
  }

  /// Adds the fixed row that turns and slides the last frame along its z, onto `X_RN`.
  void slideOnto(const Pose& X_RN) {
    const Pose X_FN = X_RF_.inverse() * X_RN;
    rows.push_back({.theta = angle(X_FN.R(1, 0), X_FN.R(0, 0)), .d = length(X_FN.p.z())});
  }

  std::vector<DhRow> rows;

 private:
  double slack() const { return 3 * tolerance_; }

  double length(double value) const {
    return std::abs(value) <= tolerance_ ? 0 : tidied(value, 1e9, std::min(tolerance_, 1e-10));
  }

  double angle(double y, double x) const {
    const double value = tidied(std::atan2(y, x), 180 / kPi, tolerance_);
    return value < 1e-15 - kPi ? kPi : value;
  }

  /// `x` is along the common normal, either way, and `origin` is where that meets the next axis.
  void addRow(const Joint& joint, const Pose& X_FN, Vec2 x, const Vec3& origin, Follow follow) {
    constexpr double kSquare = 1e-3;
    x.normalize();
    // Its sense is that of the tool, else the one that needs least offset in theta, else the one that makes a positive.
    const double withTool = follow == Follow::Frame ? x.dot(X_FN.R.col(0).head<2>()) : 0;
    for (const double preference : {withTool, x.x(), x.dot(origin.head<2>()), x.y()}) {
      if (std::abs(preference) < kSquare) continue;
      if (preference < 0) x = -x;
      break;
    }
    const Vec3 z = X_FN.R.col(2);
    rows.push_back({.joint = joint,
                    .theta = angle(x.y(), x.x()),
                    .d = length(origin.z()),
                    .a = length(x.dot(origin.head<2>())),
                    .alpha = angle(z.x() * x.y() - z.y() * x.x(), z.z())});
    X_RF_ = X_RF_ * rowPose(rows.back(), false);
  }

  double size_;
  double tolerance_;
  Pose X_RF_;
};

/// The same screws, paired the other way: each row takes the a and alpha of the one before. The last has none to lose.
void pairAsModified(std::vector<DhRow>& rows) {
  double a = 0;
  double alpha = 0;
  for (DhRow& row : rows) {
    std::swap(row.a, a);
    std::swap(row.alpha, alpha);
  }
}

std::vector<DhRow> chainRows(const Robot& robot, const Chain& chain, bool modified, double tolerance) {
  using Follow = DhFramer::Follow;
  BodyPoses axes;
  const Pose X_RT = chain.tipPose(VecX::Zero(robot.dof()), axes);
  DhFramer framer(chain.size(), tolerance);
  framer.reach({}, axes[0], Follow::Nothing);
  for (size_t i = 0; i < axes.size(); ++i) {
    const Joint& joint = robot.links()[chain.bodies()[i].link].joint;
    if (i + 1 == axes.size()) {
      framer.reach(joint, X_RT, Follow::Frame);
    } else {
      framer.reach(joint, axes[i + 1], i == 0 || chain.bodies()[i + 1].slides ? Follow::Origin : Follow::Nothing);
    }
  }
  framer.slideOnto(X_RT);
  if (modified) pairAsModified(framer.rows);
  std::erase_if(framer.rows, [](const DhRow& row) {
    return !row.joint.moves() && row.theta == 0 && row.d == 0 && row.a == 0 && row.alpha == 0;
  });
  return framer.rows;
}

void warnOfWhatIsLeft(const Robot& robot, int tip, Warnings& warnings) {
  const std::vector<int> chain = robot.chain(tip);
  std::vector<std::string> frozen;
  bool follows = false;
  for (int body = 1; body < robot.bodyCount(); ++body) {
    if (robot.carries(body, robot.placement(tip).body)) continue;
    frozen.push_back(robot.jointOfBody(body).name);
    follows = follows || std::ranges::count(chain, robot.bodies()[body].coordinate) > 0;
  }
  if (frozen.empty()) return;
  warnings.push_back(fmt::format("{}: not on the way to '{}', so the DH table takes them as fixed at position 0{}",
                                 join(frozen), robot.links()[tip].name,
                                 follows ? "; some follow the arm's joints, so its torques will differ" : ""));
}

std::string dhNumber(double value) { return fmt::format("{:.15g}", value + 0.0); }

std::string dhAngle(double radians) {
  const double degrees = radians / kDegree;
  const bool isRound = radians != 0 && std::abs(degrees * 100 - std::round(degrees * 100)) < 1e-11;
  return isRound ? fmt::format("{:.10g} deg", degrees) : dhNumber(radians);
}

/// Without the noise that turning into another frame leaves.
std::string dhList(const VecX& values) {
  const double largest = values.cwiseAbs().maxCoeff();
  const double scale = largest > 1e-14 ? std::pow(10, std::ceil(std::log10(largest))) : 1;
  std::vector<std::string> texts;
  for (const double value : values) texts.push_back(dhNumber(tidied(value, 1e12 / scale, 1e-14 * scale)));
  return "[" + join(texts) + "]";
}

std::string dhRowText(const DhRow& row) {
  const Joint& joint = row.joint;
  std::vector<std::string> frame{joint.moves() ? "name: " + scalarText(joint.name) : "type: fixed"};
  if (joint.slides()) frame.emplace_back("type: prismatic");
  frame.insert(frame.end(), {"theta: " + dhAngle(row.theta), "d: " + dhNumber(row.d), "a: " + dhNumber(row.a),
                             "alpha: " + dhAngle(row.alpha)});
  std::vector<std::string> lines{join(frame)};
  const auto position = joint.slides() ? dhNumber : dhAngle;
  std::vector<std::string> limits;
  if (std::isfinite(joint.upper - joint.lower))
    limits.push_back(fmt::format("limits: [{}, {}]", position(joint.lower), position(joint.upper)));
  if (std::isfinite(joint.velocity)) limits.push_back("velocity: " + dhNumber(joint.velocity));
  if (std::isfinite(joint.effort)) limits.push_back("effort: " + dhNumber(joint.effort));
  if (!limits.empty()) lines.push_back(join(limits));
  if (row.mass) lines.push_back("mass: " + dhNumber(*row.mass));
  if (row.com) lines.back() += ", com: " + dhList(*row.com);
  if (const auto& I = row.tensor)
    lines.push_back("inertia: " + dhList(Vec6((*I)(0, 0), (*I)(1, 1), (*I)(2, 2), (*I)(0, 1), (*I)(0, 2), (*I)(1, 2))));
  return "  - {" + join(lines, ",\n     ") + "}\n";
}

}  // namespace

DhTable dhTableOf(const Robot& robot, int tip, bool modified, Warnings& warnings, double tolerance) {
  const Chain chain(robot, tip);
  if (chain.bodies().empty()) throw InputError(fmt::format("no joint moves '{}'", robot.links()[tip].name));
  for (const Body& body : chain.bodies()) {
    const Joint& joint = robot.links()[body.link].joint;
    if (!joint.mimic) continue;
    throw InputError(fmt::format("'{}' follows '{}', which a DH table cannot say; choose a tip before it", joint.name,
                                 joint.mimic->leader));
  }
  warnOfWhatIsLeft(robot, tip, warnings);
  DhTable table{
      .name = robot.description().name, .modified = modified, .rows = chainRows(robot, chain, modified, tolerance)};
  const std::vector<Inertia> inertias = chainInertias(robot, tip);
  Pose X_RF;
  size_t joint = 0;
  for (DhRow& row : table.rows) {
    X_RF = X_RF * rowPose(row, modified);
    if (!row.joint.moves()) continue;
    const Inertia inertia = X_RF.inverse() * inertias[joint];
    row.mass = inertia.mass;
    row.com = inertia.com;
    row.tensor = inertia.tensor;
    if (!robot.description().home.empty()) table.home.push_back(robot.home()[chain.bodies()[joint].coordinate]);
    ++joint;
  }
  return table;
}

std::string dhTableText(const DhTable& table) {
  std::string text =
      fmt::format("format: 1\nname: {}\ndh: {}\n", scalarText(table.name), table.modified ? "modified" : "standard");
  std::string rows;
  std::vector<std::string> home;
  for (const DhRow& row : table.rows) {
    rows += dhRowText(row);
    if (row.joint.moves() && home.size() < table.home.size())
      home.push_back((row.joint.slides() ? dhNumber : dhAngle)(table.home[home.size()]));
  }
  if (!home.empty()) text += "home: [" + join(home) + "]\n";
  return text + "links:\n" + rows;
}

}  // namespace workcell
