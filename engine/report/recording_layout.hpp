#pragma once

// The layout of a recording file, stated once for writing and reading. Any change needs a new kRecordingVersion.
//
// An Archive has `bytes(data, count)`, `length(size)` for the size of a list, `shared(pointer)` for what is stored
// once and then referred to, `require(condition)`, and `kReads`. Numbers are in the machine's (little-endian) order.

#include "simulation/sample.hpp"
#include "simulation/summary.hpp"

namespace workcell::layout {

inline constexpr std::string_view kRecordingMagic = "workcell recording\n";
inline constexpr uint32_t kRecordingVersion = 1;

enum class Entry : uint8_t { Sample, Summary };

/// The fields of each record, in file order.
template <class T>
auto fields(T& it) {
  using std::is_same_v;
  if constexpr (is_same_v<T, Pose>) return std::tie(it.R, it.p);
  if constexpr (is_same_v<T, Inertia>) return std::tie(it.mass, it.com, it.tensor);
  if constexpr (is_same_v<T, Image>) return std::tie(it.width, it.height, it.rgba);
  if constexpr (is_same_v<T, Material>) return std::tie(it.color, it.roughness, it.metallic, it.texture);
  if constexpr (is_same_v<T, Surface>) return std::tie(it.vertices, it.indices, it.material);
  if constexpr (is_same_v<T, Mesh>) return std::tie(it.surfaces);
  if constexpr (is_same_v<T, Box>) return std::tie(it.size);
  if constexpr (is_same_v<T, MeshShape>) return std::tie(it.mesh, it.scale, it.concave);
  if constexpr (is_same_v<T, Geometry>) return std::tie(it.shape, it.pose, it.material);
  if constexpr (is_same_v<T, CellBody>)
    return std::tie(it.kind, it.name, it.owner, it.index, it.visuals, it.collisions, it.inertia, it.friction);
  if constexpr (is_same_v<T, Channel>) return std::tie(it.name, it.unit, it.lower, it.upper);
  if constexpr (is_same_v<T, ToolPoint>) return std::tie(it.robot, it.body, it.X_BT);
  if constexpr (is_same_v<T, ViewSpec>) return std::tie(it.target, it.distance, it.azimuth, it.elevation);
  if constexpr (is_same_v<T, RunHeader>)
    return std::tie(it.sceneName, it.sceneFile, it.sceneText, it.seed, it.physicsStep, it.view, it.channels,
                    it.peakChannels, it.tools);
  if constexpr (is_same_v<T, ContactForce>) return std::tie(it.point, it.force);
  if constexpr (is_same_v<T, PlannedPath>) return std::tie(it.robot, it.points);
  if constexpr (is_same_v<T, Failure>) return std::tie(it.time, it.line, it.cause, it.message);
  if constexpr (is_same_v<T, CheckResult>) return std::tie(it.name, it.passed, it.measured, it.limit, it.unit, it.line);
  if constexpr (is_same_v<T, StepSpan>) return std::tie(it.robot, it.line, it.name, it.start, it.end, it.running);
  if constexpr (is_same_v<T, JointStatistics>)
    return std::tie(it.name, it.slides, it.minTorque, it.maxTorque, it.meanTorque, it.rmsTorque, it.torqueLimit,
                    it.peakSpeed, it.speedLimit);
  if constexpr (is_same_v<T, RobotSummary>)
    return std::tie(it.name, it.joints, it.trackingError, it.slip, it.estimated);
  if constexpr (is_same_v<T, ObjectSummary>) return std::tie(it.name, it.pose);
  if constexpr (is_same_v<T, Summary>)
    return std::tie(it.passed, it.simTime, it.cycleTime, it.wallTime, it.failure, it.checks, it.steps, it.objects,
                    it.robots, it.warnings);
}

/// Writes or reads values. When writing it changes nothing.
template <class Archive>
struct Transfer {
  Archive& archive;

  template <class T>
  void operator()(T& value) {
    if constexpr (std::is_trivially_copyable_v<T> && std::is_void_v<decltype(fields(value))>) {
      archive.bytes(&value, sizeof(value));
    } else {
      std::apply([this](auto&... each) { ((*this)(each), ...); }, fields(value));
    }
  }

  void operator()(bool& flag) { as<uint8_t>(flag); }
  void operator()(Vec3& vector) { archive.bytes(vector.data(), sizeof(vector)); }
  void operator()(Mat3& matrix) { archive.bytes(matrix.data(), sizeof(matrix)); }
  void operator()(std::string& text) { list(text, *this); }

  template <class T>
  void operator()(std::vector<T>& items) {
    list(items, *this);
  }

  template <class T>
  void operator()(std::optional<T>& value) {
    bool present = value.has_value();
    (*this)(present);
    if (present) (*this)(value ? *value : value.emplace());
  }

  template <class T>
  void operator()(std::shared_ptr<const T>& pointer) {
    if (T* content = archive.shared(pointer)) (*this)(*content);
  }

  void operator()(Shape& shape) {
    static const std::array<Shape, 4> blanks{Box{}, Cylinder{}, Sphere{}, MeshShape{}};
    auto kind = static_cast<uint8_t>(shape.index());
    (*this)(kind);
    archive.require(kind < blanks.size());
    if (Archive::kReads) shape = blanks[kind];
    std::visit(*this, shape);
  }

  /// Most of a file is samples, so they are kept in single precision, as a Recording keeps them.
  void operator()(Sample& sample) {
    (*this)(sample.time);
    for (auto* values : {&sample.values, &sample.low, &sample.high})
      list(*values, [this](double& it) { as<float>(it); });
    (*this)(sample.added);
    (*this)(sample.removed);
    list(sample.moved, [this](BodyPose& moved) {
      Eigen::Quaterniond rotation(moved.pose.R);
      (*this)(moved.body);
      for (int i = 0; i < 3; ++i) as<float>(moved.pose.p[i]);
      for (int i = 0; i < 4; ++i) as<float>(rotation.coeffs()[i]);
      if (Archive::kReads) moved.pose.R = rotation.normalized().toRotationMatrix();
    });
    (*this)(sample.contacts);
    (*this)(sample.planned);
  }

  template <class Stored, class T>
  void as(T& value) {
    auto stored = static_cast<Stored>(value);
    (*this)(stored);
    if (Archive::kReads) value = stored;
  }

  /// A list grows as it is read, so that a damaged length cannot ask for more memory than the file can fill.
  template <class List, class Each>
  void list(List& items, Each each) {
    const size_t count = archive.length(items.size());
    for (size_t i = 0; i < count; ++i) {
      if (Archive::kReads) items.push_back({});
      each(items[i]);
    }
  }
};

}  // namespace workcell::layout
