#pragma once

// Where the things that a scene's text names are in the picture, and how a place in the picture is written.

#include "gui/document.hpp"
#include "gui/editor/editor.hpp"

namespace workcell {

/// The keys `xyz`, `rpy` and `frame` of a map, which may have others too.
PoseSpec poseKeysOf(const YamlNode* map);

/// In the world, at that moment. None for a frame that does not exist then.
std::optional<Pose> framePose(const Document& document, const Editor& editor, const Moment& moment,
                              const std::string& frame);

/// Gives the map at `path`, which says `old`, this pose in the same frame. What has not changed stays as it is written.
void writePose(YamlText& scene, const YamlPath& path, const PoseSpec& old, const Pose& local);

/// The same for one of the `points` of a `follow`, whose rotation is that of the whole step.
void writePathPoint(YamlText& scene, const YamlPath& path, const PoseSpec& old, const Pose& local);

/// A new pose in the world, to a tenth of a millimetre.
YamlNode poseValue(const Pose& X_WP);

/// `to` with what differs from `from` on a grid: its coordinates, and the angle that it has turned by.
Pose snapped(const Pose& from, Pose to, double length, double angle);

/// What things can be stood on.
class Surfaces {
 public:
  /// Of all bodies but `ignored`. The list's geometries must outlive this.
  Surfaces(const DrawList& list, const std::set<int>& ignored);

  std::optional<Vec3> hit(const Ray& ray) const;

  /// The height of the highest surface under a box's footprint that is lower than `from`.
  double below(const Bounds& box, double from) const;

  /// Where to move a box so that it stands clear of everything, on the floor or on the top of `support`.
  Vec3 freeSpot(const Bounds& box, const std::optional<Bounds>& support) const;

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

}  // namespace workcell
