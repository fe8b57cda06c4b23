#pragma once

#include "cli/robot_options.hpp"
#include "record/summary.hpp"
#include "scene_file/edit/scene_edits.hpp"

namespace workcell {

struct Starter {
  std::string text;
  Warnings notes;  ///< where it falls short
};

/// Gives a robot of a scene that stands for `file` this model, with its tip, package paths and arguments.
void useModel(YamlText& scene, const std::string& name, const RobotOptions& model, const Path& file);

/// Why a run of this text fails; none if it passes. Throws InputError.
std::optional<Failure> failureOf(const std::string& text, const Path& file);

/// A commented scene in which the robot moves a block. It is found by running layouts within the robot's reach until
/// one passes; a robot that can pick in none gets joint moves instead. With no model named, it is the template as it
/// is.
Starter starterScene(const RobotOptions& model, const Path& file);

}  // namespace workcell
