#include "robot/tools/vacuum_gripper.hpp"

#include <fmt/format.h>

#include "cell/run_error.hpp"
#include "robot/tools/cup_grasps.hpp"
#include "robot/tools/tools.hpp"

namespace workcell {
namespace {

constexpr double kValveTime = 0.1;  // to build up the vacuum, or to blow it off
constexpr double kLipTime = 0.005;  // the lip's rubber evens out a load over this long

}  // namespace

VacuumGripper::VacuumGripper(Cell& cell, const RobotSpec& spec, const EndEffector& effector,
                             const Articulation& articulation)
    : cell_(cell),
      spec_(spec),
      effector_(effector),
      cup_(articulation.body(spec.robot->placement(effector.tcp).body)),
      centres_(effector.tool.cups.empty() ? std::vector<Vec2>{Vec2::Zero()} : effector.tool.cups),
      radius_(effector.cupDiameter / 2),
      suction_(kPi * square(radius_) * effector.tool.pressure.value_or(kDefaultCupPressure)) {
  addToolProbe(cell.probes, spec, effector, {{"load", "N", -kInfinity, suction_}, &load_});
  if (!effector.tool.cups.empty()) addToolProbe(cell.probes, spec, effector, {{"cups", ""}, &sealCount_});
}

void VacuumGripper::close(std::optional<double> /*force*/, const Location& where, std::optional<BodyId> part) {
  on_ = true;
  wanted_ = centres_.size() > 1 ? part : std::nullopt;
  switchedOnAt_ = where;
  settledAt_ = cell_.time() + kValveTime;
}

void VacuumGripper::open(std::optional<double> /*width*/) {
  if (on_) settledAt_ = cell_.time() + kValveTime;
  letGo();
}

void VacuumGripper::letGo() {
  if (held_) cell_.world.removeWeld(weld_);
  on_ = false;
  held_.reset();
  wrench_.setZero();
  load_ = sealCount_ = 0;
}

std::optional<VacuumGripper::Landing> VacuumGripper::landingOf(const Vec2& centre) const {
  constexpr double kBehind = 0.01;
  constexpr int kRimPoints = 8;
  const Pose X_WC = cupPose() * translation({centre.x(), centre.y(), 0});
  const double farthest = 2 * kLipReach + 2 * radius_ * kLipTilt;
  std::optional<BodyId> part = wanted_;
  Bounds gaps;
  for (int i = 0; i <= kRimPoints; ++i) {
    const double angle = 2 * kPi * i / kRimPoints;
    const Vec3 start =
        X_WC * Vec3(i == 0 ? 0 : radius_ * std::cos(angle), i == 0 ? 0 : radius_ * std::sin(angle), -kBehind);
    const auto hit = cell_.world.castRay(start, start + (kBehind + farthest) * X_WC.R.col(2),
                                         [this](BodyId body) { return body != cup_; });
    if (!hit || hit->body != part.value_or(hit->body) || !cell_.bodies.isPart(hit->body)) return std::nullopt;
    part = hit->body;
    gaps.extend(Vec3(hit->distance - kBehind, 0, 0));
  }
  if (gaps.sizes().x() > 2 * radius_ * kLipTilt) return std::nullopt;
  return Landing{centre, *part, gaps.min().x()};
}

void VacuumGripper::act() {
  constexpr double kDrawIn = 0.001;  // m; the first cup to seal draws the part this much nearer to the others
  if (!on_ || held_ || cell_.time() < settledAt_ - kValveTime / 2) return;
  std::vector<Landing> landings;
  for (const Vec2& centre : centres_) {
    if (const auto landing = landingOf(centre); landing && landing->gap <= kLipReach + kDrawIn)
      landings.push_back(*landing);
  }
  if (std::ranges::none_of(landings, [](const Landing& it) { return it.gap <= kLipReach; })) return;
  const auto cupsOnItsPart = [&](const Landing& it) { return std::ranges::count(landings, it.part, &Landing::part); };
  held_ = std::ranges::max(landings, {}, cupsOnItsPart).part;
  std::vector<Vec2> centres;
  for (const Landing& landing : landings) {
    if (landing.part == held_) {
      centres.push_back(landing.centre);
      continue;
    }
    cell_.warn(switchedOnAt_,
               fmt::format("cups of {} also lie on '{}'. A tool holds one part, so they are taken to be off",
                           quotedToolName(spec_, effector_), cell_.bodies[landing.part].name));
  }
  loads_.assign(centres.size(), 0);
  firstBreak_.clear();
  seal(std::move(centres));
  weld_ = cell_.world.addWeld(cup_, *held_, cupPose());
}

void VacuumGripper::seal(std::vector<Vec2> centres) {
  constexpr double kLeastFriction = 1e-3;
  sealCount_ = static_cast<double>(centres.size());
  sealed_ = {std::move(centres), radius_,
             std::max(std::min(effector_.tool.friction, cell_.bodies[*held_].friction), kLeastFriction)};
}

bool VacuumGripper::isOnGraspingFace(const Contact& contact, BodyId link) const {
  constexpr double kFacing = 0.9;     // cos 26°
  constexpr double kDeepest = 0.012;  // m from the lips' plane, which a sprung cup may be pressed in by
  const Pose X_WT = cupPose();
  return link == cup_ && contact.normalInto(cup_).dot(X_WT.R.col(2)) < -kFacing &&
         (X_WT.p - contact.point).dot(X_WT.R.col(2)) < kDeepest + radius_;
}

void VacuumGripper::observe() {
  if (!held_) return;
  const Pose X_WT = cupPose();
  const Vec6 load = cell_.world.weldLoad(weld_);
  wrench_ << X_WT.R * load.head<3>(), X_WT.R * load.tail<3>();
  for (size_t cup = 0; cup < loads_.size(); ++cup)
    loads_[cup] += std::min(cell_.step() / kLipTime, 1.0) * (sealed_.loadOn(cup, load) - loads_[cup]);
  load_ = std::ranges::max(loads_);
  if (load_ > suction_) breakSeals(load);
}

void VacuumGripper::breakSeals(const Vec6& load) {
  if (firstBreak_.empty()) {
    const bool single = centres_.size() == 1;
    const std::string cups = single ? fmt::format("the cup, which holds {:.4g} N", suction_)
                                    : fmt::format("the cups, of which {} of {} had sealed and each holds {:.4g} N",
                                                  loads_.size(), centres_.size(), suction_);
    firstBreak_ = fmt::format("{}, under a pull of {:.4g} N, a shear of {:.3g} N and a peeling moment of {:.3g} N·m",
                              cups, load.z(), std::hypot(load.head<2>().norm(), single ? load[5] / radius_ : 0),
                              load.segment<2>(3).norm());
  }
  std::vector<Vec2> left;
  for (size_t cup = 0; cup < loads_.size(); ++cup) {
    if (loads_[cup] <= suction_) left.push_back(sealed_.centres()[cup]);
  }
  std::erase_if(loads_, [&](double it) { return it > suction_; });
  if (!left.empty()) return seal(std::move(left));
  const CellBody& part = cell_.bodies[*held_];
  letGo();
  throw RunError(Cause::PartLost,
                 fmt::format("{} lost '{}': it tore off {}. The part weighs {:.4g} N", quotedToolName(spec_, effector_),
                             part.name, firstBreak_, part.inertia.mass * kGravity));
}

double VacuumGripper::breakingAcceleration(const Mat3& turn) const {
  constexpr int kWaysRound = 8;
  const Inertia part = (cupPose().inverse() * cell_.world.pose(*held_)) * cell_.bodies[*held_].inertia;
  const double straight = sealed_.worstLoad(Vec3::UnitZ(), part.com);
  double sideways = 0;
  for (int i = 0; i < kWaysRound; ++i) {
    const double angle = 2 * kPi * i / kWaysRound;
    sideways = std::max(sideways, sealed_.worstLoad({std::cos(angle), std::sin(angle), 0}, part.com));
  }
  const Vec3 down = -(turn * cupPose().R).row(2);
  const double weight = kGravity * (straight * std::abs(down.z()) + sideways * down.head<2>().norm());
  return (suction_ / part.mass - weight) / std::hypot(straight, sideways);
}

/// Tipping by θ changes the weight, as the cup feels it, like an acceleration of 2 g sin(θ/2).
double VacuumGripper::safeTilt() const {
  constexpr double kSpent = 0.25;  // of what the hold has to spare
  constexpr double kLeastTilt = 5 * kDegree;
  const double sine = kSpent * breakingAcceleration(Mat3::Identity()) / (2 * kGravity);
  return sine >= 1 ? kInfinity : std::max(2 * std::asin(std::max(sine, 0.0)), kLeastTilt);
}

std::vector<Grasp> VacuumGripper::grasps(const CellBody& part, const Vec3& /*facing*/) const {
  return effector_.tool.cups.empty() ? cupGrasps(part, radius_) : cupArrayGrasps(part, centres_, radius_);
}

}  // namespace workcell
