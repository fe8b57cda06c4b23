#include "devices/device.hpp"
#include "model/conveyor_model.hpp"

namespace workcell {
namespace {

constexpr double kRailFriction = 0.05;
constexpr double kRailThickness = 0.015;
constexpr double kRailHeight = 0.025;
constexpr double kRailGap = 0.004;  // above the belt

Geometry steelBar(const Vec3& size, const Vec3& centre) {
  return {Box{size}, translation(centre), Material{{0.72F, 0.74F, 0.77F}, 0.4F, 0.5F}};
}

/// The guides, the end stop and the legs around a belt with these bounds, which is at X_WL.
BodySpec beltFittings(const ConveyorSpec& spec, const Bounds& belt, const Pose& X_WL, bool mounted) {
  BodySpec body{.friction = kRailFriction};
  const Vec3 middle = belt.center();
  const double railZ = belt.max().z() + kRailGap + kRailHeight / 2;
  for (const double side : {-1.0, 1.0}) {
    if (!spec.guides) break;
    const double y = middle.y() + side * (*spec.guides + kRailThickness) / 2;
    body.collisions.push_back(steelBar({belt.sizes().x(), kRailThickness, kRailHeight}, {middle.x(), y, railZ}));
  }
  if (spec.endStop) {
    const Vec3 centre(belt.max().x() + kRailThickness / 2, middle.y(), railZ);
    body.collisions.push_back(steelBar({kRailThickness, belt.sizes().y(), kRailHeight}, centre));
  }
  body.visuals = body.collisions;

  const double height = (X_WL * belt.min()).z();
  if (!spec.legs || mounted || !spec.model.empty() || X_WL.R(2, 2) < 0.9999 || height < 0.02) return body;
  const int spans = static_cast<int>(std::ceil(belt.sizes().x() / 1.5));
  for (int i = 0; i <= spans; ++i) {
    const double x = middle.x() + 0.85 * belt.sizes().x() * (static_cast<double>(i) / spans - 0.5);
    for (const double y : {belt.min().y(), belt.max().y()})
      body.visuals.push_back(steelBar({0.04, 0.04, height}, {x, y, belt.min().z() - height / 2}));
    body.visuals.push_back(steelBar({0.03, belt.sizes().y(), 0.03}, {x, middle.y(), belt.min().z() - 0.7 * height}));
  }
  return body;
}

ArticulationDef beltDef(const DeviceSpec& device, const ConveyorSpec& spec) {
  constexpr double kDriveInertia =
      50;  // kg; a mounted belt's link is light, and the solver needs it heavier than parts
  const Robot& model = *spec.robot;
  RobotDescription driven = model.description();
  for (int i = 0; i < model.dof() && !device.mount.empty(); ++i)
    driven.links[model.linkOf(i)].joint.rotorInertia = kDriveInertia;
  return {.robot = std::make_shared<const Robot>(std::move(driven)),
          .X_WR = device.X_WD,
          .guided = true,
          .q = VecX::Zero(model.dof()),
          .materials = std::vector(model.bodyCount(), ContactMaterial{spec.friction})};
}

/// The belt is a sliding link driven by a motor. An endless belt looks the same wherever it stands, so the link is put
/// back at each step and keeps its speed; parts are carried by friction alone.
class Conveyor final : public Device {
 public:
  Conveyor(Cell& cell, const DeviceSpec& device, const ConveyorSpec& spec)
      : cell_(cell),
        spec_(spec),
        articulation_(cell.addArticulation(device.name.text, CellBody::Kind::Device, beltDef(device, spec))),
        belt_(cell.encoders.add(device.name.text)),
        beltJoint_(spec.robot->bodies()[spec.robot->placement(spec.beltLink).body].coordinate),
        run_(spec.signal.empty() ? nullptr : &cell.signals[spec.signal]) {
    const Link& link = spec.robot->links()[spec.beltLink];
    const Pose X_WL = cell.frames.pose({device.name.text + '/' + link.name});
    belt_.direction = X_WL.R * link.joint.axis;
    belt_.body = articulation_.body(spec.robot->placement(spec.beltLink).body);
    heading_ = device.X_WD.R.transpose() * belt_.direction;
    belt_.speed = run_ == nullptr ? spec.speed : 0;
    cell.addFitting(device.name.text, "rails", beltFittings(spec, bounds(link.collisions), X_WL, !device.mount.empty()),
                    X_WL);
    cell.probes.peaked.push_back({{device.name.text + "/speed", "m/s"}, &belt_.speed});
    for (int joint = 0; joint < spec.robot->dof(); ++joint) articulation_.setMotor(joint, 0, kInfinity);
  }

  void sense() override {
    if (const BodyId root = articulation_.body(0); cell_.bodies.isMounted(root))
      belt_.direction = cell_.world.pose(root).R * heading_;
    if (articulation_.q()[beltJoint_] == 0) return;
    belt_.travel += articulation_.q()[beltJoint_];
    articulation_.rewind(beltJoint_, 0);
    // The marks are only drawn, so they need to move only as often as the eye can tell.
    if (cell_.time() < marksDue_) return;
    marksDue_ = cell_.time() + 0.0099;
    articulation_.rewind(spec_.robot->dof() - 1,
                         belt_.travel - kBeltMarkPitch * std::floor(belt_.travel / kBeltMarkPitch));
  }

  void act() override {
    const double most = spec_.ramp > 0 ? std::abs(spec_.speed) / spec_.ramp * cell_.step() : kInfinity;
    belt_.speed = std::clamp(wanted(), belt_.speed - most, belt_.speed + most);
    articulation_.setMotor(beltJoint_, belt_.speed, kInfinity);
  }

  bool isBusy() const override { return belt_.speed != wanted(); }

 private:
  double wanted() const { return run_ == nullptr || *run_ != 0 ? spec_.speed : 0; }

  Cell& cell_;
  const ConveyorSpec& spec_;
  Articulation& articulation_;
  BeltState& belt_;
  int beltJoint_;
  const double* run_;
  Vec3 heading_;  ///< the way that it runs, in its own frame
  double marksDue_ = 0;
};

}  // namespace

std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const ConveyorSpec& conveyor) {
  return std::make_unique<Conveyor>(cell, spec, conveyor);
}

}  // namespace workcell
