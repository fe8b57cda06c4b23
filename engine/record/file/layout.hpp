#pragma once

// The layout of a recording, stated once for writing and reading; docs/output.md describes it.
// A new kind of data gets a new tag, which older readers skip. Any other change needs a new kVersion.

#include "record/file/archive.hpp"
#include "record/sample.hpp"
#include "record/summary.hpp"

namespace workcell::layout {

inline constexpr std::string_view kMagic = "workcell recording\n";
inline constexpr uint32_t kVersion = 1;

/// It stands before the content of each record.
struct RecordHead {
  std::array<char, 4> tag{};
  uint32_t size = 0;
  uint32_t checksum = 0;
};

inline constexpr std::string_view kHeaderTag = "HEAD";
inline constexpr std::string_view kSampleTag = "SMPL";
inline constexpr std::string_view kVerdictTag = "DONE";

/// These records come before the sample that they belong to, unless they are empty.
template <class Visit>
void forEachList(Sample& sample, Visit visit) {
  visit("BODY", sample.added);
  visit("GONE", sample.removed);
  visit("PATH", sample.planned);
  visit("INKS", sample.ink);
  visit("RAYS", sample.rays);
  visit("MARK", sample.marks);
  visit("CAMS", sample.cameras);
  visit("SHOT", sample.shots);
}

/// And these before the verdict.
template <class Visit>
void forEachList(Summary& summary, Visit visit) {
  visit("CHCK", summary.checks);
  visit("STEP", summary.steps);
  visit("OBJS", summary.objects);
  visit("ROBS", summary.robots);
  visit("DRAW", summary.drawings);
  visit("FIGS", summary.figures);
  visit("WARN", summary.warnings);
  visit("ESTM", summary.estimates);
  visit("FLLW", summary.paths);
  visit("SIZE", summary.sizing);
  visit("PACE", summary.stepLimits);
  visit("SITE", summary.site);
  visit("FLOW", summary.rounds);
  visit("CODE", summary.commanded);
}

/// The fields of each structure, in file order.
inline auto fields(Pose& it) { return std::tie(it.R, it.p); }
inline auto fields(Inertia& it) { return std::tie(it.mass, it.com, it.tensor); }
inline auto fields(Color& it) { return std::tie(it.r, it.g, it.b, it.a); }
inline auto fields(Image& it) { return std::tie(it.width, it.height, it.rgba); }
inline auto fields(Material& it) { return std::tie(it.color, it.roughness, it.metallic, it.texture); }
inline auto fields(Vertex& it) { return std::tie(it.position, it.normal, it.uv); }
inline auto fields(Surface& it) { return std::tie(it.vertices, it.indices, it.material); }
inline auto fields(Mesh& it) { return std::tie(it.surfaces); }
inline auto fields(Box& it) { return std::tie(it.size); }
inline auto fields(Cylinder& it) { return std::tie(it.radius, it.length); }
inline auto fields(Sphere& it) { return std::tie(it.radius); }
inline auto fields(MeshShape& it) { return std::tie(it.mesh, it.scale, it.concave); }
inline auto fields(Geometry& it) { return std::tie(it.shape, it.pose, it.material); }
inline auto fields(CellBody& it) {
  return std::tie(it.kind, it.name, it.owner, it.index, it.visuals, it.collisions, it.inertia, it.friction);
}
inline auto fields(Channel& it) { return std::tie(it.name, it.unit, it.lower, it.upper); }
inline auto fields(ToolPoint& it) { return std::tie(it.robot, it.body, it.X_BT); }
inline auto fields(ViewSpec& it) { return std::tie(it.target, it.distance, it.azimuth, it.elevation); }
inline auto fields(RunHeader& it) {
  return std::tie(it.sceneName, it.sceneFile, it.sceneText, it.settings, it.seed, it.physicsStep, it.view, it.channels,
                  it.peakChannels, it.tools);
}
inline auto fields(PlannedPath& it) { return std::tie(it.robot, it.points); }
inline auto fields(CameraSpec& it) {
  return std::tie(it.pixels, it.fieldOfView, it.nearest, it.farthest, it.depthNoise, it.colorNoise, it.positionError,
                  it.angleError, it.latency);
}
inline auto fields(CameraRecord& it) { return std::tie(it.name, it.body, it.spec); }
inline auto fields(CameraShot& it) {
  return std::tie(it.camera, it.time, it.line, it.jpeg, it.whyNone, it.found, it.part, it.shareInView, it.error,
                  it.angleError);
}
inline auto fields(Failure& it) { return std::tie(it.time, it.line, it.cause, it.message); }
inline auto fields(BodyPose& it) { return std::tie(it.body, it.pose); }
inline auto fields(FailureSite& it) { return std::tie(it.bodies, it.point, it.ghost, it.nearest); }
inline auto fields(RoundSpan& it) { return std::tie(it.span, it.round, it.rounds); }
inline auto fields(CheckResult& it) { return std::tie(it.name, it.passed, it.measured, it.limit, it.unit, it.line); }
inline auto fields(StepSpan& it) { return std::tie(it.robot, it.line, it.name, it.start, it.end, it.running); }
inline auto fields(JointStatistics& it) {
  return std::tie(it.name, it.slides, it.minTorque, it.maxTorque, it.meanTorque, it.rmsTorque, it.torqueLimit,
                  it.peakSpeed, it.speedLimit);
}
inline auto fields(RobotSummary& it) { return std::tie(it.name, it.joints, it.trackingError, it.slip, it.estimated); }
inline auto fields(EstimateNote& it) { return std::tie(it.robot, it.figures); }
inline auto fields(MotorLoad& it) { return std::tie(it.gearRatio, it.peakSpeed, it.peakTorque, it.rmsTorque); }
inline auto fields(JointSizing& it) {
  return std::tie(it.name, it.torqueCurve, it.curveUse, it.ratedTorque, it.motor, it.peakPower, it.energy);
}
inline auto fields(EnergyBalance& it) {
  return std::tie(it.drawn, it.gearLoss, it.braking, it.friction, it.stored, it.contact);
}
inline auto fields(FootLoad& it) {
  return std::tie(it.verticalForce, it.horizontalForce, it.tiltingMoment, it.turningMoment);
}
inline auto fields(RobotSizing& it) { return std::tie(it.robot, it.drivetrain, it.joints, it.energy, it.foot); }
inline auto fields(StepLimit& it) { return std::tie(it.step, it.limit, it.joint, it.time); }
inline auto fields(ObjectSummary& it) { return std::tie(it.name, it.pose); }
inline auto fields(DrawingRecord& it) {
  return std::tie(it.robot, it.plane, it.strokes, it.start, it.end, it.force, it.deviation);
}
inline auto fields(Mark& it) { return std::tie(it.body, it.line, it.isBead); }
inline auto fields(PathRecord::Stretch& it) { return std::tie(it.distance, it.speed, it.error, it.force); }
inline auto fields(PathRecord& it) {
  return std::tie(it.robot, it.start, it.end, it.length, it.speed, it.force, it.leastSpeed, it.mostSpeed, it.deviation,
                  it.profile);
}
inline auto fields(Figure& it) { return std::tie(it.name, it.value, it.unit); }
inline auto fields(Summary& it) { return std::tie(it.passed, it.simTime, it.cycleTime, it.wallTime, it.failure); }

/// Whether what was read is safe to draw.
inline bool isSound(const Image& image) {
  return image.width > 0 && image.height > 0 && image.rgba.size() == size_t{4} * image.width * image.height;
}

inline bool isSound(const Mesh& mesh) {
  return std::ranges::all_of(mesh.surfaces, [](const Surface& surface) {
    return std::ranges::all_of(surface.indices, [&](uint32_t index) { return index < surface.vertices.size(); });
  });
}

inline bool isSound(const CameraSpec& camera) {
  const Eigen::Array2d sides = camera.pixels;
  return (sides >= kCameraSide.low && sides <= kCameraSide.high).all() && camera.fieldOfView > 0 &&
         camera.fieldOfView < kPi && std::isfinite(camera.depthNoise + camera.colorNoise);
}

/// Writes or reads values. When writing it changes nothing.
template <class Archive>
struct Transfer {
  Archive& archive;

  template <class T>
  void operator()(T& value) {
    if constexpr (std::is_arithmetic_v<T> || std::is_enum_v<T>) {
      archive.bytes(&value, sizeof(value));
    } else if constexpr (requires { fields(value); }) {
      std::apply([this](auto&... each) { ((*this)(each), ...); }, fields(value));
    } else {
      archive.bytes(value.data(), sizeof(value));  // a vector, matrix or array of fixed size
    }
  }

  void operator()(bool& flag) { as<uint8_t>(flag); }
  void operator()(std::string& text) { list(text); }

  template <class T>
  void operator()(std::vector<T>& items) {
    list(items);
  }

  template <class T>
  void operator()(std::optional<T>& value) {
    bool present = value.has_value();
    (*this)(present);
    if (present) (*this)(value ? *value : value.emplace());
  }

  template <class T>
  void operator()(std::shared_ptr<const T>& pointer) {
    T* content = archive.shared(pointer);
    if (content == nullptr) return;
    (*this)(*content);
    require(!Archive::kReads || isSound(*content));
  }

  /// By name, so that the enum may change. A cause that only a later release knows reads as an interruption.
  void operator()(Cause& cause) {
    std::string name(causeName(cause));
    list(name);
    if (Archive::kReads) cause = causeNamed(name).value_or(Cause::Interrupted);
  }

  void operator()(Shape& shape) {
    static const std::array<Shape, 4> blanks{Box{}, Cylinder{}, Sphere{}, MeshShape{}};
    const size_t kind = archive.count(shape.index());
    require(kind < blanks.size());
    if (Archive::kReads) shape = blanks[kind];
    std::visit(*this, shape);
  }

  void operator()(LineSegment& segment) {
    for (Vec3* end : {&segment.from, &segment.to}) {
      for (int i = 0; i < 3; ++i) as<float>((*end)[i]);
    }
  }

  template <class Stored, class T>
  void as(T& value) {
    auto stored = Archive::kReads ? Stored{} : static_cast<Stored>(value);
    (*this)(stored);
    if (Archive::kReads) value = stored;
  }

  /// A list grows as it is read, so that a wrong length cannot ask for more memory than the file can fill.
  template <class List>
  void list(List& items) {
    const size_t count = archive.count(items.size());
    if (Archive::kReads) items.clear();
    for (size_t i = 0; i < count; ++i) {
      if (Archive::kReads) items.resize(i + 1);
      (*this)(items[i]);
    }
  }
};

}  // namespace workcell::layout
