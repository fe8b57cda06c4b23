#include "simulation/sampler.hpp"

#include <fmt/format.h>

namespace workcell {
namespace {

void checkLogSize(double rows, size_t columns, const Scene& scene) {
  constexpr double kMostLogValues = 1e9;
  if (rows * static_cast<double>(columns) <= kMostLogValues) return;
  throw InputError({scene.file},
                   fmt::format("a log holds at most {:.0f} values, and this one has {} a row; lower --rate",
                               kMostLogValues, columns));
}

/// A recording keeps the pieces of a mesh in its place, so that pictures show what really collides.
CellBody asItCollides(CellBody body) {
  for (Geometry& geometry : body.collisions) {
    if (auto* mesh = std::get_if<MeshShape>(&geometry.shape); mesh != nullptr && mesh->pieces)
      mesh->mesh = mesh->pieces;
  }
  return body;
}

}  // namespace

Sampler::Sampler(const Cell& cell, const CellRobots& robots, Trace& trace, std::vector<SampleSink*> sinks, double rate)
    : cell_(cell), trace_(trace), sinks_(std::move(sinks)), rate_(rate) {
  const Scene& scene = cell.scene();
  RunHeader header{scene.name,  scene.file, scene.text, scene.seed,
                   cell.step(), scene.view, {},         cell.probes.peaked.size()};
  header.settings = scene.settings;
  for (const auto* probes : {&cell.probes.peaked, &cell.probes.sampled}) {
    for (const Probe& probe : *probes) {
      header.channels.push_back(probe.channel);
      sources_.push_back(probe.value);
    }
  }
  for (const auto& robot : robots) {
    if (robot->spec().armJoints.empty()) continue;
    for (const EndEffector& effector : robot->spec().effectors) {
      const Placement& tcp = robot->spec().robot->placement(effector.tcp);
      header.tools.push_back({robot->name(), robot->plant.articulation().body(tcp.body), tcp.X_BL});
    }
  }
  if (!sinks_.empty())
    checkLogSize(scene.duration.value_or(0) * std::min(rate, 1 / cell.step()), sources_.size(), scene);
  sample_.values.resize(sources_.size());
  sample_.low.assign(header.peakChannels, kInfinity);
  sample_.high.assign(header.peakChannels, -kInfinity);
  for (const DeviceSpec& device : scene.devices) {
    if (const auto* camera = std::get_if<CameraSpec>(&device.kind))
      sample_.cameras.push_back({device.name.text, cell.frames.body(device.name), *camera});
  }
  constexpr int kMostPictures = 500;  // some tens of megabytes
  if (!sinks_.empty()) trace.picturesLeft = kMostPictures;
  for (SampleSink* sink : sinks_) sink->start(header);
}

void Sampler::collectBodies() {
  sample_.added.clear();
  sample_.removed.clear();
  sample_.moved.clear();
  for (BodyId id = 0; id < cell_.bodies.count(); ++id) {
    const Pose& pose = cell_.world.pose(id);
    const bool isNew = id == std::ssize(poses_);
    if (isNew) {
      sample_.added.push_back(asItCollides(cell_.bodies[id]));
      poses_.emplace_back(pose);
    }
    std::optional<Pose>& sent = poses_[id];
    if (!sent) continue;
    if (isNew || sent->p != pose.p || sent->R != pose.R) sample_.moved.push_back({id, *sent = pose});
    if (cell_.bodies.isPresent(id)) continue;
    sample_.removed.push_back(id);
    sent.reset();
  }
}

void Sampler::takeTrace() {
  const auto take = [](auto& from, auto& to) {
    to.clear();
    to.swap(from);
  };
  take(trace_.planned, sample_.planned);
  take(trace_.ink, sample_.ink);
  take(trace_.marks, sample_.marks);
  take(trace_.rays, sample_.rays);
  take(trace_.shots, sample_.shots);
}

void Sampler::observe(bool last) {
  if (sinks_.empty()) return takeTrace();
  for (size_t i = 0; i < sample_.low.size(); ++i) {
    sample_.low[i] = std::min(sample_.low[i], *sources_[i]);
    sample_.high[i] = std::max(sample_.high[i], *sources_[i]);
  }
  sample_.regular = cell_.time() >= static_cast<double>(taken_) / rate_ - cell_.step() / 2;
  if (!sample_.regular && !last) return;
  checkLogSize(static_cast<double>(taken_++), sources_.size(), cell_.scene());

  for (const auto& refresh : cell_.probes.refreshes) refresh();
  sample_.time = cell_.time();
  for (size_t i = 0; i < sources_.size(); ++i) sample_.values[i] = *sources_[i];
  collectBodies();
  sample_.contacts.clear();
  for (const Contact& contact : cell_.world.contacts())
    sample_.contacts.push_back({contact.point, contact.forceOn(contact.b)});
  takeTrace();
  for (SampleSink* sink : sinks_) sink->add(sample_);
  sample_.cameras.clear();
  std::ranges::fill(sample_.low, kInfinity);
  std::ranges::fill(sample_.high, -kInfinity);
}

}  // namespace workcell
