#include <fmt/format.h>

#include <utility>

#include "cell/run_error.hpp"
#include "devices/device.hpp"

namespace workcell {
namespace {

/// The door is a link on a motor. The clamp is ideal: it holds the part where it lies, up to a load. Cutting is a wait,
/// after which the part is exchanged for the product.
class Machine final : public Device {
 public:
  Machine(Cell& cell, const DeviceSpec& device, const MachineSpec& spec)
      : cell_(cell),
        device_(device),
        spec_(spec),
        articulation_(
            cell.addArticulation(device.name.text, CellBody::Kind::Device,
                                 {.robot = spec.robot, .X_WR = device.X_WD, .guided = true, .q = spec.robot->home()})),
        fixture_{device.name.text + '/' + spec.robot->links()[spec.fixtureLink].name},
        seat_(cell.world, cell.frames.body(fixture_), spec.robot->placement(spec.fixtureLink).X_BL),
        open_(input("open")),
        clamp_(input("clamp")),
        start_(input("start")),
        opened_(output("opened")),
        closed_(output("closed")),
        loaded_(output("loaded")),
        clamped_(output("clamped")),
        busy_(output("busy")),
        done_(output("done")) {
    for (int joint = 0; joint < spec.robot->dof(); ++joint) articulation_.setMotor(joint, 0, kInfinity);
    cell.probes.peaked.push_back({{device.name.text + "/seat_error", "m"}, &seatError_});
    cell.probes.peaked.push_back(
        {{device.name.text + "/door", door().slides() ? "m" : "rad"}, &articulation_.q()[spec.doorJoint]});
  }

  void sense() override {
    constexpr double kAjar = 0.002;
    const double position = articulation_.q()[spec_.doorJoint];
    opened_ = position > door().upper - kAjar ? 1 : 0;
    closed_ = position < door().lower + kAjar ? 1 : 0;
    if (weld_ && cell_.world.weldLoad(*weld_).head<3>().norm() > spec_.clampForce) {
      fail(fmt::format("'{}' was torn out of the clamp, which holds {:g} N", cell_.bodies[*part_].name,
                       spec_.clampForce));
    }
    if (busy_ != 0 && cell_.bodies.isHeld(*part_)) fail("a robot holds its part while it cuts");
    if (busy_ != 0) start_ = 0;  // a step after it was taken up, so that the log shows it
    if (busy_ != 0 && cell_.time() >= endsAt_ - cell_.step() / 2) finishCycle();
    if (!weld_) findPart();
  }

  void act() override {
    if (busy_ != 0 && (open_ != 0 || clamp_ == 0))
      fail(open_ != 0 ? "its door was opened while it cuts" : "its clamp was opened while it cuts");
    if (clamp_ != 0 && !weld_) closeClamp();
    if (clamp_ == 0 && weld_) openClamp();
    clamped_ = weld_ ? 1 : 0;
    if (start_ != 0 && busy_ == 0) startCycle();
    driveDoor();
  }

  bool isBusy() const override { return busy_ != 0 || std::abs(articulation_.qd()[spec_.doorJoint]) > 1e-4; }

  void addFigures(std::vector<Figure>& figures) const override {
    const double cutting = cuttingTime_ - (busy_ != 0 ? endsAt_ - cell_.time() : 0);
    if (cell_.time() > 0) figures.push_back({device_.name.text + " use", 100 * cutting / cell_.time(), "%"});
  }

 private:
  double& input(const std::string& name) { return cell_.signals.addInput(device_.name.text + '/' + name); }
  double& output(const std::string& name) { return cell_.signals.addOutput(device_.name.text + '/' + name); }
  const Joint& door() const { return spec_.robot->joint(spec_.doorJoint); }

  [[noreturn]] void fail(const std::string& cause) const {
    throw RunError(Cause::MachineFault, fmt::format("the machine '{}' stopped: {}", device_.name.text, cause),
                   device_.name.where.line);
  }

  void driveDoor() {
    constexpr double kAcceleration = 2;
    const double left = (open_ != 0 ? door().upper : door().lower) - articulation_.q()[spec_.doorJoint];
    const double top = std::min({std::isfinite(door().velocity) ? door().velocity : 0.5,
                                 std::sqrt(kAcceleration * std::abs(left)), 50 * std::abs(left)});
    const double most = kAcceleration * cell_.step();
    doorSpeed_ = std::clamp(std::copysign(top, left), doorSpeed_ - most, doorSpeed_ + most);
    articulation_.setMotor(spec_.doorJoint, doorSpeed_, door().effort);
  }

  /// The middle of a body's underside, in the fixture's frame.
  Vec3 footOf(const Geometries& shapes, const Pose& X_WO) const {
    const Bounds box = bounds(shapes, seat_.pose().inverse() * X_WO);
    return {box.center().x(), box.center().y(), box.min().z()};
  }

  void findPart(Held held = Held::Ignore) {
    constexpr double kWorkSpace = 0.3;
    const auto found =
        firstPartIn(cell_, seat_.pose() * translation({0, 0, kWorkSpace / 2}), Vec3::Constant(kWorkSpace), held);
    if (found != part_) done_ = 0;
    if (found && found != part_) cell_.frames.set(device_.name.text + "/part", *found);
    part_ = found;
    loaded_ = found ? 1 : 0;
  }

  void closeClamp() {
    if (!part_) findPart(Held::Count);  // a robot may hold it until it is clamped
    if (!part_) fail("its clamp closed with no part in the fixture");
    const CellBody& part = cell_.bodies[*part_];
    seatError_ = footOf(part.collisions, cell_.world.pose(*part_)).norm();
    if (seatError_ > spec_.seatTolerance) {
      fail(fmt::format("'{}' is {:.1f} mm off its seat, and the clamp allows {:g} mm", part.name, 1000 * seatError_,
                       1000 * spec_.seatTolerance));
    }
    holdPart();
  }

  void holdPart() {
    weld_ = cell_.world.addWeld(*part_, cell_.frames.body(fixture_), seat_.pose());
    cell_.bodies.noteClamped(*part_, true);
  }

  void openClamp() {
    cell_.world.removeWeld(*std::exchange(weld_, std::nullopt));
    cell_.bodies.noteClamped(*part_, false);
  }

  void startCycle() {
    if (closed_ == 0) fail("it was started with its door open");
    if (!weld_) fail("it was started with no part clamped");
    done_ = 0;
    busy_ = 1;
    endsAt_ = cell_.time() + spec_.cycleTime;
    cuttingTime_ += spec_.cycleTime;
  }

  void finishCycle() {
    busy_ = 0;
    done_ = 1;
    if (spec_.product) {
      Pose X_WO = cell_.world.pose(*part_);
      X_WO.p +=
          seat_.pose().R * (footOf(cell_.bodies[*part_].collisions, X_WO) - footOf(spec_.product->collisions, X_WO));
      part_ = cell_.replaceObject(*part_, *spec_.product, X_WO);
      holdPart();
    }
    cell_.bodies.noteMachined(*part_);
  }

  Cell& cell_;
  const DeviceSpec& device_;
  const MachineSpec& spec_;
  Articulation& articulation_;
  Name fixture_;
  BodyFrame seat_;
  double &open_, &clamp_, &start_;                                 // set by programs
  double &opened_, &closed_, &loaded_, &clamped_, &busy_, &done_;  // read by them
  std::optional<BodyId> part_;
  std::optional<int> weld_;
  double seatError_ = 0;
  double doorSpeed_ = 0;
  double endsAt_ = 0;
  double cuttingTime_ = 0;
};

}  // namespace

std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const MachineSpec& machine) {
  return std::make_unique<Machine>(cell, spec, machine);
}

}  // namespace workcell
