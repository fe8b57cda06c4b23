#pragma once

// The stages that turn a scene as written into one that can run. Each throws InputError.

#include "core/files.hpp"
#include "scene/scene.hpp"

namespace workcell {

/// Loads the shapes and works out the inertia. Paths start from `folder`.
void resolveBody(BodySpec& body, const Path& folder, Warnings& warnings);

/// Loads the model and its tool, and finds the TCP and each joint's role.
void resolveRobot(RobotSpec& spec, const Path& folder, Warnings& warnings);

/// Loads its model and its parts.
void resolveDevice(DeviceSpec& device, const Path& folder, Warnings& warnings);

/// Sets RobotSpec::draws, which `resolveRobot` reads.
void markRobotsThatDraw(Scene& scene);

/// Reads the path of each `draw`.
void resolveDrawings(std::vector<Step>& steps, const Path& folder, Warnings& warnings);

/// Works out where everything stands in the world.
void resolvePoses(Scene& scene);

/// Checks names, and what programs and expectations ask of the things that they name.
void checkReferences(const Scene& scene);

/// Warns of numbers and places that were probably not meant, and refuses those that would stall a run.
void checkSlips(Scene& scene);

}  // namespace workcell
