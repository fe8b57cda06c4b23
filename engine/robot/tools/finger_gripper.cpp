#include "robot/tools/finger_gripper.hpp"

#include <fmt/format.h>

#include "cell/run_error.hpp"
#include "robot/tools/finger_grasps.hpp"
#include "robot/tools/tools.hpp"

namespace workcell {
namespace {

constexpr double kUnratedForce = 100;  // N
constexpr double kUnratedSpeed = 0.1;  // m/s
constexpr double kServoTime = 0.01;
constexpr double kLostTime = 0.03;

/// The force on each side that the joints' effort limits allow, where the gap closes by `gapRate` a unit of closure.
double strongestGrip(const Robot& robot, const Fingers& fingers, bool rated, double gapRate) {
  // Two motors at their limits would balance anywhere, and the part would drift sideways with both. A maker's rating
  // allows for that already.
  constexpr double kPushingShare = 0.8;
  std::array<double, 2> work{};
  for (size_t i = 0; i < fingers.joints().size(); ++i)
    work.at(fingers.side(i)) += robot.joint(fingers.joints()[i]).effort * std::abs(fingers.stroke(i));
  if (work[0] == 0 || work[1] == 0) return (work[0] + work[1]) / gapRate;
  return (rated ? 1 : kPushingShare) * 2 * std::min(work[0], work[1]) / gapRate;
}

}  // namespace

std::optional<Fingers> fingersOf(const RobotSpec& spec, const EndEffector& effector) {
  return Fingers::find(*effector.handModel, spec.flangeBody, effector.tcp, effector.fingerJoints, effector.padLinks);
}

FingerGripper::FingerGripper(Cell& cell, const RobotSpec& spec, const EndEffector& effector, Articulation& articulation,
                             Fingers fingers)
    : cell_(cell),
      spec_(spec),
      effector_(effector),
      articulation_(articulation),
      fingers_(std::move(fingers)),
      target_(spec.q),
      closure_(fingers_.closureOf(spec.q)),
      gap_(fingers_.jaw(closure_).gap) {
  fingers_.pose(closure_, target_);
  addToolProbe(cell.probes, spec, effector, {{"gap", "m"}, &gap_});
  addToolProbe(cell.probes, spec, effector, {{"force", "N"}, &padForce_});
}

ContactMaterial FingerGripper::padMaterial(const EndEffector& effector) { return {effector.tool.friction, 1e5, 100}; }

/// How the jaw changes with closure.
Fingers::Jaw FingerGripper::jawRate() const {
  constexpr double kSpan = 0.02;
  const Fingers::Jaw before = fingers_.jaw(closure_ - kSpan / 2);
  const Fingers::Jaw after = fingers_.jaw(closure_ + kSpan / 2);
  return {std::min((after.gap - before.gap) / kSpan, -1e-4), (after.tip - before.tip) / kSpan};
}

void FingerGripper::close(std::optional<double> force, const Location& where, std::optional<BodyId> /*part*/) {
  const double rating = effector_.rating.force;
  const double most = std::min(rating, strongestGrip(*spec_.robot, fingers_, std::isfinite(rating), -jawRate().gap));
  if (force && *force > most * 1.001) {
    cell_.warn(where, fmt::format("the gripper of {} gives at most {:.4g} N, so it grips with that and not {:g} N",
                                  quotedToolName(spec_, effector_), most, *force));
  }
  force_ = std::min(force.value_or((std::isfinite(rating) ? rating : kUnratedForce) / 2), most);
  closing_ = true;
  fingers_.pose(1, target_);
  calmTime_ = 0;
}

void FingerGripper::open(std::optional<double> width) {
  closing_ = pushing_ = false;
  poseAt(width.value_or(kInfinity), target_);
  trim_ = calmTime_ = 0;
}

void FingerGripper::moveFingers(const VecX& q) {
  open(std::nullopt);
  pushing_ = true;
  target_ = q;
}

void FingerGripper::act() {
  const Fingers::Jaw rate = jawRate();
  const GripperRating& rating = effector_.rating;
  const double topRate = (std::isfinite(rating.speed) ? rating.speed : kUnratedSpeed) / -rate.gap;
  const size_t count = fingers_.joints().size();
  for (size_t i = 0; i < count; ++i) {
    const int coordinate = fingers_.joints()[i];
    const Joint& joint = spec_.robot->joint(coordinate);
    const double stroke = std::abs(fingers_.stroke(i));
    const double topSpeed = std::min(topRate * stroke, joint.velocity);
    const double error = target_[coordinate] - articulation_.q()[coordinate];
    const double speed = std::clamp(error / std::max(kServoTime, cell_.step()), -topSpeed, topSpeed);

    // By virtual work. Where each finger has its own motor, one side holds still so that the part cannot drift
    // sideways.
    const double free = std::isfinite(rating.force) ? rating.force : kUnratedForce;
    const double work =
        closing_ ? std::max((force_ + trim_) * -rate.gap - pull_ * rate.tip.z(), 1e-9) : free * -rate.gap;
    const double effort = stroke > 0 ? work / (stroke * static_cast<double>(count)) : 0;
    const bool anchors = closing_ && squeezing_ && fingers_.side(i) != fingers_.side(count - 1);
    articulation_.setMotor(coordinate, anchors ? 0 : speed, std::min(anchors ? 10 * effort : effort, joint.effort));
  }
}

/// In the world: y is the way that the fingers close, and z points out of the tool.
Pose FingerGripper::graspFrame() const {
  const Placement& tcp = spec_.robot->placement(effector_.tcp);
  return cell_.world.pose(articulation_.body(tcp.body)) * tcp.X_BL * Pose{fingers_.axes()};
}

bool FingerGripper::isOnGraspingFace(const Contact& contact, BodyId link) const {
  constexpr double kFacing = 0.5;  // cos 60°
  const auto pad = std::ranges::find(fingers_.pads(), link, [&](const Pad& it) { return articulation_.body(it.body); });
  return pad != fingers_.pads().end() && -contact.normalInto(link).dot(graspFrame().R * pad->inward) >= kFacing;
}

std::array<FingerGripper::PadLoad, 2> FingerGripper::measurePads() const {
  const Mat3 R_WG = graspFrame().R;
  std::array<PadLoad, 2> loads;
  for (const Contact& contact : cell_.world.contacts()) {
    for (const Pad& pad : fingers_.pads()) {
      const BodyId link = articulation_.body(pad.body);
      if (!contact.involves(link) || !isOnGraspingFace(contact, link)) continue;
      PadLoad& load = loads.at(pad.side);
      load.normal += contact.normalForce() * std::abs(pad.inward.y());
      load.outward += contact.forceOn(link).dot(R_WG.col(2));
      load.part = contact.other(link);
    }
  }
  return loads;
}

void FingerGripper::observe() {
  const double gapBefore = gap_;
  closure_ = fingers_.closureOf(articulation_.q());
  gap_ = fingers_.jaw(closure_).gap;
  const auto [first, second] = measurePads();
  padForce_ = (first.normal + second.normal) / 2;
  squeezing_ = first.normal > 0 && second.normal > 0;
  pull_ = squeezing_ ? first.outward + second.outward : 0;

  // Two pads that travel the same way keep their gap.
  const auto travels = [&](int joint) { return pushing_ && std::abs(articulation_.qd()[joint]) > 1e-3; };
  const bool still =
      std::abs(gap_ - gapBefore) < 1e-3 * cell_.step() && std::ranges::none_of(fingers_.joints(), travels);
  if (closing_ && squeezing_ && (still || held_)) {
    trim_ += std::min(cell_.step() / (2 * kServoTime), 0.2) * (force_ - padForce_);
    trim_ = std::clamp(trim_, -force_, force_ + 10);
  }
  calmTime_ = still ? calmTime_ + cell_.step() : 0;
  updateHold(squeezing_, first.part == second.part ? first.part : kFloorBody);
}

void FingerGripper::updateHold(bool squeezing, BodyId part) {
  if (!held_) {
    if (closing_ && squeezing && calmTime_ > kCalmTime / 2 && cell_.bodies[part].kind == CellBody::Kind::Part)
      held_ = part;
    looseTime_ = 0;
    return;
  }
  looseTime_ = squeezing ? 0 : looseTime_ + cell_.step();
  if (!closing_ && !squeezing) held_.reset();
  if (!held_ || looseTime_ < kLostTime) return;
  const CellBody& lost = cell_.bodies[*held_];
  const char* hint = holdableMass() > lost.inertia.mass
                         ? "; so the move's acceleration, or a grip off its centre of mass, did it"
                         : "";
  throw RunError(
      Cause::PartLost,
      fmt::format("{} lost '{}': it slid out of the fingers. With {:.4g} N on each pad friction bears {:.4g} "
                  "N, and the part weighs {:.4g} N{}",
                  quotedToolName(spec_, effector_), lost.name, force_, holdableMass() * kGravity,
                  lost.inertia.mass * kGravity, hint));
}

double FingerGripper::holdableMass() const {
  return held_ ? 2 * std::min(padMaterial(effector_).friction, cell_.bodies[*held_].friction) * force_ / kGravity : 0;
}

/// A centre of mass that is off the middle of the contact by r also twists the part about the closing axis. With
/// friction at a mean radius ρ, an acceleration takes √(1 + r²/ρ²) times as much of the grip as it would without.
double FingerGripper::breakingAcceleration(const Mat3& /*turn*/) const {
  constexpr double kShortestContact = 0.008;  // m; a pad's rubber spreads a point this far
  const Inertia& part = cell_.bodies[*held_].inertia;
  const Fingers::Jaw jaw = fingers_.jaw(closure_);
  const Pose X_GW = graspFrame().inverse();
  Bounds contacts;
  for (const Contact& contact : cell_.world.contacts()) {
    if (contact.involves(*held_) && isOnGraspingFace(contact, contact.other(*held_)))
      contacts.extend(X_GW * contact.point);
  }
  const Vec3 middle = contacts.isEmpty() ? Vec3(jaw.tip - Vec3(0, 0, jaw.padLength / 2)) : contacts.center();
  const double length = std::max(std::min(2 * (jaw.tip.z() - middle.z()), jaw.padLength), kShortestContact);
  const Vec3 lever = X_GW * (cell_.world.pose(*held_) * part.com) - middle;
  const double twist = std::hypot(lever.x(), lever.z()) / (length / 4);
  return kGravity * (holdableMass() / part.mass - 1) / std::hypot(1.0, twist);
}

std::vector<Grasp> FingerGripper::grasps(const CellBody& part, const Vec3& facing) const {
  return fingerGrasps(fingers_, part, facing);
}

Vec3 FingerGripper::sidestep() const {
  constexpr double kFixedPadRoom = 0.0015;  // m; the moving jaw then pushes the part this far
  const std::optional<int> side = fingers_.fixedSide();
  if (!side) return Vec3::Zero();
  return (*side == 0 ? -kFixedPadRoom : kFixedPadRoom) * fingers_.axes().col(1);
}

std::vector<double> FingerGripper::openings(double width) const {
  const double widest = fingers_.jaw(0).gap;
  std::vector<double> gaps = {widest};
  for (const double room : {0.02, 0.008, 0.003}) {
    if (width + room < widest) gaps.push_back(width + room);
  }
  return gaps;
}

}  // namespace workcell
