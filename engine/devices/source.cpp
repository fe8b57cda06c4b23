#include <fmt/format.h>

#include "cell/run_error.hpp"
#include "core/random.hpp"
#include "devices/device.hpp"

namespace workcell {
namespace {

/// An ideal feeder: a part appears at rest, as soon as it is due and no other part is in its way.
class Source final : public Device {
 public:
  Source(Cell& cell, const DeviceSpec& device, const SourceSpec& spec)
      : cell_(cell),
        device_(device),
        spec_(spec),
        frame_(cell.addDeviceFrame(device)),
        random_(cell.scene().seed, device.name.text),
        mix_(cell.scene().seed, device.name.text + "/kind"),
        count_(cell.signals.addOutput(device.name.text + "/count")),
        request_(spec.signal.empty() ? nullptr : &cell.signals.addRequest(spec.signal)),
        next_(drawPose()),
        kind_(mix_.index(spec.parts.size())) {}

  void act() override {
    constexpr size_t kMostLooseParts = 10'000;
    if (!isWanted() || cell_.time() < due_ - cell_.step() / 2 || !hasRoom()) return;
    if (cell_.bodies.parts().size() >= kMostLooseParts) {
      throw RunError(Cause::TooManyParts, fmt::format("the limit is {} loose parts at once", kMostLooseParts),
                     device_.name.where.line);
    }
    const BodyId part = cell_.addObject(fmt::format("{}-{}", device_.name.text, ++count_),
                                        movingAlong(spec_.parts[kind_]), frame_.pose() * next_);
    cell_.bodies.noteKind(part, static_cast<int>(kind_));
    cell_.frames.set(device_.name.text + "/part", part);
    if (request_ != nullptr && !cell_.signals.isOutput(spec_.signal.text)) *request_ = 0;
    due_ = cell_.time() + spec_.interval;
    next_ = drawPose();
    kind_ = mix_.index(spec_.parts.size());
  }

  bool isBusy() const override { return isWanted() && hasRoom(); }

 private:
  bool isWanted() const { return (!spec_.count || count_ < *spec_.count) && (request_ == nullptr || *request_ != 0); }

  bool hasRoom() const {
    constexpr double kRoom = 0.005;
    Bounds wanted = bounds(spec_.parts[kind_].collisions, frame_.pose() * next_);
    wanted.extend(wanted.min() - Vec3::Constant(kRoom)).extend(wanted.max() + Vec3::Constant(kRoom));
    return std::ranges::none_of(cell_.bodies.parts(), [&](BodyId part) {
      return wanted.intersects(bounds(cell_.bodies[part].collisions, cell_.world.pose(part)));
    });
  }

  /// A part starts with the speed of the link that its source rides on.
  BodySpec movingAlong(BodySpec part) const {
    const Vec6 twist = cell_.world.velocity(frame_.body(), frame_.pose() * next_ * part.inertia->com);
    part.velocity += twist.head<3>();
    part.angularVelocity += twist.tail<3>();
    return part;
  }

  /// In the source's frame.
  Pose drawPose() {
    const double x = spec_.scatter.x() * random_.uniform(-1, 1);
    const double y = spec_.scatter.y() * random_.uniform(-1, 1);
    return poseFromXyzRpy({x, y, 0}, {0, 0, spec_.scatterAngle * random_.uniform(-1, 1)});
  }

  Cell& cell_;
  const DeviceSpec& device_;
  const SourceSpec& spec_;
  BodyFrame frame_;
  Random random_;
  Random mix_;
  double& count_;
  double* request_;
  Pose next_;
  size_t kind_;
  double due_ = 0;
};

}  // namespace

std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const SourceSpec& source) {
  return std::make_unique<Source>(cell, spec, source);
}

}  // namespace workcell
