#pragma once

#include <span>

#include "record/sample.hpp"
#include "record/summary.hpp"

namespace workcell {

/// A whole run in memory, to plot and replay. Values are kept in single precision, and only where they change.
class Recording final : public SampleSink {
 public:
  struct Span {
    float low = 0;
    float high = 0;
  };

  void start(const RunHeader& header) override;
  void add(const Sample& sample) override;

  const RunHeader& header() const { return header_; }
  const std::vector<double>& times() const { return times_; }

  /// The last sample at or before this time, else the first.
  size_t sampleAt(double time) const;

  std::optional<size_t> findChannel(std::string_view name) const;
  double value(size_t channel, size_t sample) const;

  /// The channel's range since the sample before, so that plots lose no peak.
  Span span(size_t channel, size_t sample) const;

  const std::vector<CellBody>& bodies() const { return bodies_; }

  /// None before the body is added, and after it is removed.
  std::optional<Pose> pose(size_t body, size_t sample) const;

  std::vector<ContactForce> contacts(size_t sample) const;

  /// The latest path of each robot.
  std::vector<const PlannedPath*> plannedPaths(size_t sample) const;

  /// All the ink laid up to this sample, oldest first.
  std::span<const InkSegment> ink(size_t sample) const;

  /// The same for the ink and the beads that ride on bodies.
  std::span<const Mark> marks(size_t sample) const;

  /// The latest lidar scan.
  std::span<const LineSegment> rays(size_t sample) const;

  const std::vector<CameraRecord>& cameras() const { return cameras_; }

  /// Oldest first.
  const std::vector<CameraShot>& shots() const { return shots_; }

  /// The latest at or before this time; null if there is none.
  const CameraShot* shotAt(double time) const;

  /// Frees all but the bodies, which keep their addresses.
  void keepOnlyBodies();

  Summary summary;  ///< set by whoever fills the recording

 private:
  struct Keyframe {
    uint32_t sample;
    Eigen::Vector3f position;
    Eigen::Quaternion<float, Eigen::DontAlign> rotation;
  };
  struct Track {
    std::vector<Keyframe> keyframes;
    size_t removedAt = SIZE_MAX;
  };

  /// Samples before `first` hold values[0], and those past the end hold the last value.
  struct Column {
    size_t first = 0;
    std::vector<float> values;

    void append(size_t sample, float value);
    float at(size_t sample) const;
  };

  /// Lists end to end, each of which stands from its sample until the next one's.
  template <class Item>
  struct Batches {
    std::vector<Item> items;
    std::vector<std::pair<size_t, size_t>> starts;  ///< the sample, and its first item

    void append(size_t sample, std::span<const Item> batch);
    std::span<const Item> at(size_t sample) const;
  };
  using Contact = std::array<Eigen::Vector3f, 2>;

  RunHeader header_;
  std::vector<double> times_;
  std::vector<Column> values_, lows_, highs_;
  std::vector<CellBody> bodies_;
  std::vector<Track> tracks_;
  Batches<Contact> contacts_;
  Batches<LineSegment> ink_, rays_;
  Batches<Mark> marks_;
  std::vector<std::pair<size_t, PlannedPath>> paths_;
  std::vector<CameraRecord> cameras_;
  std::vector<CameraShot> shots_;
};

}  // namespace workcell
