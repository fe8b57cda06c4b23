// Hand::find. The joints' axes suggest a few grasp frames, and in each the links that reach farthest out are tried as
// pads. The frame in which pads close on each other farthest from the wrist is the hand's.

#include <algorithm>

#include "kinematics/hand.hpp"
#include "kinematics/shape_surface.hpp"

namespace workcell {
namespace {

constexpr double kWidestJawSwing = 45 * kDegree;  // from straight out; a jaw beyond it would only push a part away
constexpr double kPadOverlap = 0.002;             // m; pads that cross by more have gone past closed

/// Its limits, else those of the joints that follow it, as racks do a pinion. Exporters leave many a jaw endless.
std::pair<double, double> travelOf(const Robot& robot, int coordinate) {
  const Joint& own = robot.joint(coordinate);
  if (std::isfinite(own.upper - own.lower)) return {own.lower, own.upper};
  for (int i = 1; i < robot.bodyCount(); ++i) {
    const Body& body = robot.bodies()[i];
    const Joint& joint = robot.jointOfBody(i);
    if (body.coordinate != coordinate || body.multiplier == 0 || !std::isfinite(joint.upper - joint.lower)) continue;
    return std::minmax({(joint.lower - body.offset) / body.multiplier, (joint.upper - body.offset) / body.multiplier});
  }
  const double home = robot.home()[coordinate];
  const double swing = own.slides() ? 0 : kWidestJawSwing;
  return {home - swing, home + swing};
}

/// The nearest coordinate axis, if the direction is that but for rounding.
Vec3 snappedToAxis(const Vec3& direction) {
  constexpr double kRoundedAngle = 0.005;  // rad; 3.14 for π is a third of this
  int axis = 0;
  direction.cwiseAbs().maxCoeff(&axis);
  const Vec3 unit = std::copysign(1.0, direction[axis]) * Vec3::Unit(axis);
  return (unit - direction).norm() < kRoundedAngle ? unit : direction;
}

}  // namespace

class HandSearch {
 public:
  HandSearch(const Robot& robot, int palm, int tcp, std::span<const int> joints, std::span<const int> padLinks)
      : robot_(robot), palm_(palm), tcp_(tcp), joints_(joints), padLinks_(padLinks), middle_(robot.home()) {
    for (const int joint : joints) {
      const auto [low, high] = travelOf(robot, joint);
      middle_[joint] = (low + high) / 2;
    }
    for (int body = palm + 1; body < robot.bodyCount(); ++body) {
      if (std::ranges::count(joints, robot.bodies()[body].coordinate) == 0) continue;
      moving_.push_back(body);
      if (!robot.collisions(body).empty()) shaped_.push_back(body);
    }
  }

  std::optional<Hand> best() const {
    constexpr double kTie = 1e-6;  // m
    std::optional<Hand> best;
    double farthest = -kInfinity;
    for (const Mat3& axes : frames()) {
      const VecX q = outstretched(axes);
      for (const std::vector<int>& pads : padChoices(axes, q)) {
        std::optional<Hand> hand = handOf(axes, q, pads);
        if (!hand) continue;
        const double reach = hand->opening(robot_, q).reach - inGrasp(axes, q, palm_).p.z();
        if (reach > farthest + kTie) std::tie(farthest, best) = std::pair(reach, std::move(hand));
        break;
      }
    }
    return best;
  }

 private:
  Pose inGrasp(const Mat3& axes, const VecX& q, int body) const {
    BodyPoses poses;
    forwardKinematics(robot_, q, poses);
    return (linkPose(robot_, poses, tcp_) * Pose{axes}).inverse() * poses[body];
  }

  Bounds boxOf(const Mat3& axes, const VecX& q, int body) const {
    return bounds(robot_.collisions(body), inGrasp(axes, q, body));
  }

  /// A finger slides along y, or swings about x. That leaves z, for which the axes of the TCP and the palm are tried.
  std::vector<Mat3> frames() const {
    constexpr double kSquare = 0.02;       // cosine; within about a degree of a right angle
    constexpr double kLeastOutward = 0.3;  // cosine between z and the way from the wrist to the fingers
    const Mat3 R_TT = Mat3::Identity();
    const Pose X_TP = inGrasp(R_TT, middle_, palm_);
    Vec3 outward = Vec3::Zero();
    for (const int body : shaped_) outward += boxOf(R_TT, middle_, body).center() - X_TP.p;
    std::vector<Mat3> frames;
    for (const int body : moving_) {
      const Vec3 axis = snappedToAxis(inGrasp(R_TT, middle_, body).R.col(2));
      const auto add = [&](const Vec3& towards) {
        const Vec3 z = snappedToAxis((towards - towards.dot(axis) * axis).normalized());
        if (z.dot(outward.normalized()) < kLeastOutward) return false;
        Vec3 y = robot_.bodies()[body].slides ? axis : z.cross(axis);
        y = (y - y.dot(z) * z).normalized();
        if (y.maxCoeff() < -y.minCoeff()) y = -y;
        Mat3 axes;
        axes << y.cross(z), y, z;
        if (std::ranges::none_of(frames, [&](const Mat3& other) { return angleBetween(other, axes) < kSquare; }))
          frames.push_back(axes);
        return true;
      };
      bool aligned = false;
      for (const Mat3& R : {R_TT, X_TP.R}) {
        for (const auto& column : R.colwise()) {
          if (std::abs(column.dot(axis)) < kSquare && add(column.dot(outward) < 0 ? Vec3(-column) : Vec3(column)))
            aligned = true;
        }
      }
      if (!aligned) add(outward);
    }
    return frames;
  }

  /// Jaws swung so that they point straight out, and sliding fingers half closed.
  VecX outstretched(const Mat3& axes) const {
    constexpr int kSamples = 24;
    constexpr double kGain = 1e-9;  // m; less is rounding
    VecX q = middle_;
    for (const int joint : joints_) {
      if (robot_.joint(joint).slides()) continue;
      const auto reachAt = [&](double position) {
        VecX moved = q;
        moved[joint] = position;
        double reach = -kInfinity;
        for (const int body : shaped_) {
          if (isMovedBy(body, joint)) reach = std::max(reach, boxOf(axes, moved, body).max().z());
        }
        return reach;
      };
      const auto [low, high] = travelOf(robot_, joint);
      double farthest = reachAt(q[joint]);
      for (int i = 0; i <= kSamples; ++i) {
        const double position = std::lerp(low, high, static_cast<double>(i) / kSamples);
        if (const double reach = reachAt(position); reach > farthest + kGain)
          std::tie(farthest, q[joint]) = std::pair(reach, position);
      }
    }
    return q;
  }

  bool isMovedBy(int body, int joint) const {
    return std::ranges::count(robot_.chain(robot_.bodies()[body].link), joint) > 0;
  }

  /// Lists of bodies, a moving one first: fingers that end about level, or else one jaw and the palm.
  std::vector<std::vector<int>> padChoices(const Mat3& axes, const VecX& q) const {
    constexpr double kSecondShortfall = 0.5;  // of the longest finger's length
    constexpr double kThirdShortfall = 0.25;  // less, so that a knuckle is not taken for a third finger
    std::vector<int> pads;
    for (const int link : padLinks_) {
      if (std::ranges::count(pads, robot_.placement(link).body) == 0) pads.push_back(robot_.placement(link).body);
    }
    if (!pads.empty()) {
      std::ranges::sort(pads, std::greater());
      return {pads};
    }
    std::vector<std::pair<int, Bounds>> links;
    links.reserve(shaped_.size());
    for (const int body : shaped_) links.emplace_back(body, boxOf(axes, q, body));
    std::ranges::stable_sort(links, std::greater(), [](const auto& link) { return link.second.max().z(); });
    const Bounds& longest = links[0].second;
    for (const auto& link : links) {
      const auto related = [&](int pad) { return robot_.carries(pad, link.first) || robot_.carries(link.first, pad); };
      const double allowed = (pads.size() < 2 ? kSecondShortfall : kThirdShortfall) * longest.sizes().z();
      if (longest.max().z() - link.second.max().z() <= allowed && std::ranges::none_of(pads, related))
        pads.push_back(link.first);
    }
    // Measuring a fixed jaw is costly, and most palms that are asked about are links of an arm, which end far short.
    if (boxOf(axes, q, palm_).max().z() < longest.max().z() - kSecondShortfall * longest.sizes().z()) return {pads};
    return {pads, {pads[0], palm_}};
  }

  /// The shapes of the links that are named on this body, else all of its own.
  Geometries padShapes(int body) const {
    Geometries shapes;
    for (const int link : padLinks_) {
      const Placement& placement = robot_.placement(link);
      for (const Geometry& geometry : robot_.links()[link].collisions) {
        if (placement.body == body && isLoaded(geometry))
          shapes.push_back({geometry.shape, placement.X_BL * geometry.pose});
      }
    }
    return shapes.empty() ? robot_.collisions(body) : shapes;
  }

  std::optional<Hand> handOf(const Mat3& axes, const VecX& q, const std::vector<int>& bodies) const {
    if (bodies.size() < 2) return std::nullopt;
    Hand hand;
    hand.palm_ = palm_;
    hand.tcp_ = tcp_;
    hand.axes_ = axes;
    hand.padLength_ = kInfinity;
    for (const int body : bodies) {
      hand.pads_.push_back({body});
      std::vector<Triangle>& surface = hand.surfaces_.emplace_back(surfaceOf(padShapes(body)));
      const Pose X_GB = inGrasp(axes, q, body);
      if (body == palm_) {
        // Only what is across from the moving jaw counts as the fixed one.
        const Bounds jaw = hand.tipOf(0, inGrasp(axes, q, bodies[0]));
        surface = surfaceWithin(surface, X_GB, slab(0, jaw.min().x(), jaw.max().x()));
      }
      if (surface.empty()) return std::nullopt;
      if (body != palm_) hand.padLength_ = std::min(hand.padLength_, surfaceBounds(surface, X_GB).sizes().z());
    }
    std::vector<Bounds> tips;
    for (size_t i = 0; i < bodies.size(); ++i) tips.push_back(hand.tipOf(i, inGrasp(axes, q, bodies[i])));
    if (std::ranges::any_of(tips, &Bounds::isEmpty)) return std::nullopt;
    assignSides(hand, q, tips);
    if (std::ranges::count(hand.pads_, hand.pads_[0].side, &Pad::side) == std::ssize(bodies)) return std::nullopt;
    for (const int joint : joints_) addDrive(hand, q, tips, joint);
    if (hand.drives_.empty()) return std::nullopt;
    stopWherePadsMeet(hand, q);
    return grips(hand, q, tips) ? std::optional(std::move(hand)) : std::nullopt;
  }

  /// How the point `tip` of a pad moves and the pad turns, for a unit of one joint.
  Vec6 tipRate(const Hand& hand, const VecX& q, int body, const Vec3& tip, int joint) const {
    constexpr double kNudge = 1e-4;
    const Pose before = inGrasp(hand.axes_, q, body);
    const Pose after = inGrasp(hand.axes_, q + kNudge * VecX::Unit(q.size(), joint), body);
    Vec6 rate = poseError(before, after);
    rate.head<3>() = after * (before.inverse() * tip) - tip;
    return rate / kNudge;
  }

  void assignSides(Hand& hand, const VecX& q, const std::vector<Bounds>& tips) const {
    constexpr double kAskew = 0.36;  // tan 20°; a finger that moves farther off y comes from another side
    Bounds centres;
    Vec3 mean = Vec3::Zero();
    bool fromAllRound = false;
    for (size_t i = 0; i < tips.size(); ++i) {
      centres.extend(tips[i].center());
      mean += tips[i].center() / static_cast<double>(tips.size());
      const int body = hand.pads_[i].body;
      if (body == palm_) continue;
      const Vec6 rate = tipRate(hand, q, body, tips[i].center(), robot_.bodies()[body].coordinate);
      if (tips.size() > 2 && std::abs(rate.x()) > kAskew * std::abs(rate.y())) fromAllRound = true;
    }
    if (fromAllRound) hand.centre_ = mean.head<2>();
    for (size_t i = 0; i < tips.size(); ++i) {
      Pad& pad = hand.pads_[i];
      const Vec3 inward = (fromAllRound ? mean : centres.center()) - tips[i].center();
      pad.side = inward.y() > 0 ? 0 : 1;
      pad.inward = Vec3(fromAllRound ? inward.x() : 0, inward.y(), 0).normalized();
    }
  }

  void addDrive(Hand& hand, const VecX& q, const std::vector<Bounds>& tips, int joint) const {
    constexpr double kLeastRate = 1e-4;  // m for a radian or a metre; a joint that closes less does something else
    constexpr double kLeastTurn = 0.1;   // of the joint's own; the pad of a parallelogram turns by nothing
    for (size_t i = 0; i < tips.size(); ++i) {
      const Pad& pad = hand.pads_[i];
      const Vec6 rate = tipRate(hand, q, pad.body, tips[i].center(), joint);
      const double closing = rate.head<3>().dot(pad.inward);
      if (std::abs(closing) < std::max(kLeastRate, rate.head<2>().norm() / 2)) continue;
      auto [low, high] = travelOf(robot_, joint);
      if (const double turn = rate.tail<3>().norm(); turn > kLeastTurn) {
        hand.swings_ = true;
        low = std::max(low, q[joint] - kWidestJawSwing / turn);
        high = std::min(high, q[joint] + kWidestJawSwing / turn);
      }
      if (high > low) hand.drives_.push_back({joint, closing > 0 ? low : high, closing > 0 ? high : low, pad.side});
      return;
    }
  }

  /// A hand's links do not collide with each other, so limits that are too wide would let its jaws cross.
  void stopWherePadsMeet(Hand& hand, VecX q) const {
    constexpr int kHalvings = 12;
    const auto gapAt = [&](double closure) {
      hand.pose(closure, q);
      return hand.opening(robot_, q).gap();
    };
    if (gapAt(1) > -kPadOverlap) return;
    double apart = 0;
    double crossed = 1;
    for (int i = 0; i < kHalvings; ++i) {
      const double closure = (apart + crossed) / 2;
      (gapAt(closure) > 0 ? apart : crossed) = closure;
    }
    for (Hand::Drive& drive : hand.drives_) drive.closed = std::lerp(drive.open, drive.closed, crossed);
  }

  bool grips(const Hand& hand, VecX q, const std::vector<Bounds>& tips) const {
    constexpr double kLeastStroke = 1e-4;      // m; links that close by less are not fingers
    constexpr double kJawShortfall = 1.0 / 3;  // of its length, by which a fixed jaw may end before or after the other
    constexpr double kWidestClosed = 0.75;     // of the open gap
    hand.pose(0, q);
    const double open = hand.opening(robot_, q).gap();
    hand.pose(1, q);
    const double closed = hand.opening(robot_, q).gap();
    if (!(open > 0 && open - closed > kLeastStroke)) return false;
    if (!hand.fixedSide() || !padLinks_.empty()) return true;

    // An arm's last link also swings past its neighbour. A fixed jaw stands beside the other, out to its tip.
    const double length = hand.padLength_;
    const bool level = std::abs(tips[0].max().z() - tips[1].max().z()) < kJawShortfall * length;
    const bool beside = std::abs(tips[0].center().y() - tips[1].center().y()) > tips[1].sizes().y() / 2 - kPadOverlap;
    const bool outOfWrist = tips[1].max().z() - inGrasp(hand.axes_, q, palm_).p.z() > length / 2;
    const bool slender = tips[1].sizes().y() < length;
    return hand.drives_.size() == 1 && level && beside && outOfWrist && slender && closed < kWidestClosed * open;
  }

  const Robot& robot_;
  int palm_;
  int tcp_;
  std::span<const int> joints_;
  std::span<const int> padLinks_;
  VecX middle_;              ///< with each of the joints in the middle of its travel
  std::vector<int> moving_;  ///< the bodies that they move
  std::vector<int> shaped_;  ///< those of them that have collision shapes
};

std::optional<Hand> Hand::find(const Robot& robot, int palm, int tcp, std::span<const int> joints,
                               std::span<const int> padLinks) {
  if (joints.empty()) return std::nullopt;
  return HandSearch(robot, palm, tcp, joints, padLinks).best();
}

}  // namespace workcell
