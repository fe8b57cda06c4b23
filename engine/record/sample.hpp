#pragma once

// What a simulation hands out as it runs. It is plain data that stands without the scene.

#include "record/cell_body.hpp"
#include "record/channel.hpp"
#include "record/failure_site.hpp"
#include "record/trace.hpp"
#include "scene/scene.hpp"

namespace workcell {

/// A robot's TCP, for trails and frames.
struct ToolPoint {
  std::string robot;
  int body = 0;
  Pose X_BT;
};

struct RunHeader {
  std::string sceneName;
  std::string sceneFile;
  std::string sceneText;
  int seed = 0;
  double physicsStep = 0;
  ViewSpec view;
  std::vector<Channel> channels;
  size_t peakChannels = 0;  ///< so many of the first channels come with their range between samples
  std::vector<ToolPoint> tools;
  std::vector<std::string> settings;
};

struct ContactForce {
  Vec3 point;
  Vec3 force;
};

/// The state at `time`, and the forces over the physics step that starts there.
struct Sample {
  double time = 0;
  bool regular = true;            ///< false for a last sample that falls between two of the log's rows
  std::vector<double> values;     ///< one per channel
  std::vector<double> low, high;  ///< of the peak channels, over every physics step since the last sample
  std::vector<CellBody> added;    ///< bodies are numbered in the order in which they are added
  std::vector<int> removed;
  std::vector<BodyPose> moved;  ///< since the last sample; a new body is always among them
  std::vector<ContactForce> contacts;
  std::vector<PlannedPath> planned;
  std::vector<InkSegment> ink;        ///< laid since the last sample
  std::vector<LineSegment> rays;      ///< a new lidar scan, or empty while the last one stands
  std::vector<Mark> marks;            ///< laid since the last sample
  std::vector<CameraRecord> cameras;  ///< in the first sample
  std::vector<CameraShot> shots;      ///< since the last sample
};

class SampleSink {
 public:
  virtual ~SampleSink() = default;
  virtual void start(const RunHeader& header) = 0;
  virtual void add(const Sample& sample) = 0;
};

}  // namespace workcell
