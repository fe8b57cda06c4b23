#pragma once

// Where the things that a scene's text names are in the picture, and how a place in the picture is written.

#include "gui/document.hpp"
#include "gui/editor/editor.hpp"
#include "render/picking.hpp"

namespace workcell {

inline constexpr double kSnapLength = 0.01;
inline constexpr double kSnapAngle = 15 * kDegree;

/// The keys `xyz`, `rpy` and `frame` of a map, which may have others too.
PoseSpec poseKeysOf(const YamlNode* map);

/// In the world, at that moment. None for a frame that does not exist then.
std::optional<Pose> framePose(const Document& document, const Editor& editor, const Moment& moment,
                              const std::string& frame);

/// Gives the map at `path`, which says `old`, this pose in the same frame. What has not changed stays as it is written.
void writePose(YamlText& scene, const YamlPath& path, const PoseSpec& old, const Pose& local);

/// The same for one of the `points` of a `follow`, whose rotation is that of the whole step.
void writePathPoint(YamlText& scene, const YamlPath& path, const PoseSpec& old, const Pose& local);

/// To a tenth of a millimetre and of a degree. An arm with under six joints needs its rotation more exactly.
Pose roundedPose(const Pose& pose, const RobotSpec* robot = nullptr);

/// A new pose in the world, so rounded.
YamlNode poseValue(const Pose& X_WP, const RobotSpec* robot = nullptr);

/// Writes an entry of `scene` as it stands in the world of the open one, without its `frame` or `mount`.
void placeInWorld(YamlText& scene, const Document& document, const Editor& editor, const YamlPath& entry);

/// Whether an entry is placed in the frame of one of these, or mounted on it, however indirectly.
bool followsAny(const Editor& editor, const YamlPath& entry, const std::vector<YamlPath>& leaders);

/// Writes an entry as moved by `shift`, which is given in the world.
void shiftEntry(YamlText& scene, const Document& document, const Editor& editor, const YamlPath& entry,
                const YamlPath& written, const Pose& shift);

/// The robot that a body is mounted on, else its owner.
const std::string& bearerOf(const Scene& scene, const CellBody& body);

/// `to` with what differs from `from` on a grid: its coordinates, and the angle that it has turned by.
Pose snapped(const Pose& from, Pose to, double length, double angle);

/// What things can be stood on.
class Surfaces {
 public:
  /// Of all bodies but `ignored`. The list's geometries must outlive this.
  Surfaces(const DrawList& list, const std::set<int>& ignored);

  std::optional<Pick> pickAlong(const Ray& ray) const;
  std::optional<Vec3> hit(const Ray& ray) const;

  /// The height of the highest surface under a box's footprint that is lower than `from`.
  double below(const Bounds& box, double from) const;

  /// Where to move a box so that it stands clear of everything, on the surface of `near` and as close to it as is
  /// `wanted`. Only its `foot` need be on that surface.
  std::optional<Vec3> freeSpot(const Bounds& box, const Bounds& foot, const Pick& near,
                               const std::function<bool(const Vec3&)>& wanted) const;

 private:
  DrawList list_;
  std::vector<Bounds> boxes_;
};

/// Around the shapes of these bodies.
Bounds boxOfBodies(const Document& document, const Moment& moment, const std::set<int>& bodies);

/// The bodies of the entry with this name and, with `followers`, of all that are placed in its frame.
std::set<int> bodiesOf(const Document& document, const Editor& editor, const std::string& name, bool followers);

/// The index of the end effector that a step uses. `settings` is the path of the map under the step's name.
size_t toolOfStep(const Editor& editor, const RobotSpec& robot, const YamlPath& settings);

/// The frame as that step means it: `ROBOT/tcp` is the TCP of the tool that the step uses.
std::string frameInStep(const Document& document, const Editor& editor, const YamlPath& settings,
                        const std::string& frame);

}  // namespace workcell
