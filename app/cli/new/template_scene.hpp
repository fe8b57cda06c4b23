#pragma once

#include "cli/robot_options.hpp"
#include "record/summary.hpp"
#include "scene/robot_spec.hpp"
#include "scene_file/edit/scene_edits.hpp"

namespace workcell {

// Fitting one of the scenes in scenes/templates to a robot, and trying it.

struct Starter {
  std::string text;
  Warnings notes;  ///< where it falls short
};

std::string templateText(const std::string& name);

/// Gives a robot of a scene that stands for `file` this model, with its tip, package paths and arguments.
void useModel(YamlText& scene, const std::string& name, const RobotOptions& model, const Path& file);

/// The scene's first robot, whatever its program asks for.
RobotSpec robotOf(YamlText scene, const Path& file);

/// Rounded, and never to zero.
double toCentimetres(double length);

void setList(YamlText& scene, const std::string& dotted, const VecX& values);

/// Why a run of this text fails; none if it passes. Throws InputError.
std::optional<Failure> failureOf(const std::string& text, const Path& file);

}  // namespace workcell
