#include "devices/camera.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "devices/device.hpp"

namespace workcell {
namespace {

/// It draws only when it is asked to, so all that it does in a step is to log. Its housing collides with nothing.
class CameraDevice final : public Device {
 public:
  CameraDevice(Cell& cell, const DeviceSpec& device) {
    const std::string& name = device.name.text;
    const Material glass{{0.05F, 0.07F, 0.12F}, 0.2F};
    BodySpec look;
    look.visuals = {
        {Box{{0.09, 0.028, 0.024}}, translation({0, 0, -0.016}), Material{{0.72F, 0.74F, 0.77F}, 0.4F, 0.6F}},
        {Box{{0.084, 0.022, 0.002}}, translation({0, 0, -0.004}), glass},
        {Cylinder{0.008, 0.004}, translation({0, 0, -0.002}), glass}};
    cell.frames.set(name, cell.addFitting(name, "housing", look, device.X_WD));
    cell.signals.addOutput(name + "/found");
    cell.probes.sampled.push_back({{name + "/error", "m"}, &error_});
    cell.probes.sampled.push_back({{name + "/angle_error", "rad"}, &angleError_});
    cell.probes.refreshes.emplace_back([this, &cell, frame = name + "/part"] {
      if (const Sighting* seen = cell.sightings.find(frame))
        std::tie(error_, angleError_) = std::pair(seen->error, seen->angleError);
    });
  }

 private:
  double error_ = 0;
  double angleError_ = 0;
};

}  // namespace

std::unique_ptr<Device> makeDevice(Cell& cell, const DeviceSpec& spec, const CameraSpec& /*camera*/) {
  return std::make_unique<CameraDevice>(cell, spec);
}

const CameraSpec& cameraNamed(const Scene& scene, const std::string& name) {
  std::vector<std::string> names;
  for (const DeviceSpec& device : scene.devices) {
    const auto* camera = std::get_if<CameraSpec>(&device.kind);
    if (camera != nullptr && device.name.text == name) return *camera;
    if (camera != nullptr) names.push_back(device.name.text);
  }
  throw InputError({scene.file}, fmt::format("there is no camera '{}'{}", name, suggestion(name, names)));
}

vision::Subject subjectOf(const CellBody& body, int number, const Pose& X_WB) {
  const Geometries& shapes = body.visuals.empty() ? body.collisions : body.visuals;
  return {body.kind == CellBody::Kind::Floor ? nullptr : &shapes, X_WB, number};
}

vision::Capture takePicture(const CameraRecord& camera, std::span<const vision::Subject> bodies, int seed,
                            double time) {
  const CameraSpec& spec = camera.spec;
  const Eigen::Vector2i size = spec.pixels.cast<int>();
  const vision::Optics optics{vision::Intrinsics::centred(size.x(), size.y(), spec.fieldOfView), spec.nearest,
                              spec.farthest, spec.depthNoise, spec.colorNoise};
  const auto housing = std::ranges::find(bodies, camera.body, &vision::Subject::label);
  Random random(seed, fmt::format("{} at {}", camera.name, time));
  return vision::capture(optics, housing == bodies.end() ? Pose() : housing->X_WB, bodies, random);
}

CameraPicture takePicture(const Cell& cell, const std::string& camera) {
  const CameraSpec& spec = cameraNamed(cell.scene(), camera);
  std::vector<vision::Subject> subjects;
  std::vector<std::string> names;
  for (BodyId id = 0; id < cell.bodies.count(); ++id) {
    names.push_back(cell.bodies[id].name);
    if (cell.bodies.isPresent(id)) subjects.push_back(subjectOf(cell.bodies[id], id, cell.world.pose(id)));
  }
  vision::Capture capture =
      takePicture({camera, cell.frames.body({camera}), spec}, subjects, cell.scene().seed, cell.time());
  return {std::move(capture.image), std::move(capture.labels), std::move(names)};
}

Pose believedCameraPose(const Cell& cell, const std::string& camera) {
  const CameraSpec& spec = cameraNamed(cell.scene(), camera);
  return cell.frames.pose({camera}) * poseFromXyzRpy(spec.positionError, spec.angleError);
}

}  // namespace workcell
