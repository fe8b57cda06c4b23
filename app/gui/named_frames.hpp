#pragma once

#include "render/labels.hpp"
#include "render/run_view.hpp"

namespace workcell {

struct NamedFrame {
  std::string owner;  ///< the robot, object or device; empty for the world
  std::string name;   ///< as a scene writes it
  std::string label;  ///< without the robot's name, where there is only one
  Pose X_WF;
};

/// The world, each robot's links and TCP, and the other bodies. Without its scene, a run knows no links.
std::vector<NamedFrame> namedFrames(const Recording& recording, const Moment& moment, const Scene* scene);

/// Adds their axes, all equally long in the picture, and returns their labels, which are still to be placed.
std::vector<Label> addFrames(DrawList& list, const std::vector<NamedFrame>& frames, const Camera& camera,
                             PictureSize size);

}  // namespace workcell
