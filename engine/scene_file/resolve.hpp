#pragma once

// The stages that turn a scene as written into one that can run. Each throws InputError.

#include "core/files.hpp"
#include "formats/visuals.hpp"
#include "scene_file/scope.hpp"

namespace workcell {

/// Loads the shapes and works out the inertia. Paths start from `folder`.
void resolveBody(BodySpec& body, const Path& folder, Visuals visuals, Warnings& warnings);

/// Loads the model and its tool, and finds the TCP and each joint's role.
void resolveRobot(RobotSpec& spec, const Path& folder, Visuals visuals, Warnings& warnings);

/// Loads its model and its parts.
void resolveDevice(DeviceSpec& device, const Path& folder, Visuals visuals, Warnings& warnings);

/// Sets RobotSpec::draws, which `resolveRobot` reads.
void markRobotsThatDraw(Scene& scene);

/// Points each `call` at its routine, and checks its arguments.
void linkCalls(std::vector<Step>& steps, const std::vector<RoutineSpec>& routines);

/// Finds what is wrong with a routine whoever calls it.
void checkRoutine(const RoutineSpec& routine, const Scene& scene, Warnings& warnings);

/// Reads each step with the values that it will have, as far as they are known before a run.
void resolveProgram(ProgramSpec& program, const Scene& scene, Warnings& warnings);

// The stages of `readStep`, in their order.
Step readFieldsOf(const Step& step, const Scope& scope, Warnings& warnings);
void checkStep(const Scene& scene, const Step& step, const RobotSpec* robot);
void resolveStep(Step& step, const Scene& scene, const RobotSpec* robot, Warnings& warnings);

void loadDrawing(DrawStep& draw, const Path& folder, Warnings& warnings);

/// Reads the log of one `play`, for the robot that is to play it.
void resolvePlay(PlayStep& play, const RobotSpec& robot, const Path& folder, Warnings& warnings);

/// Works out where everything stands in the world.
void resolvePoses(Scene& scene);

/// Checks the names outside steps, and what expectations ask of the things that they name.
void checkReferences(const Scene& scene);

/// Of bare numbers for joints that turn. `per` is "/s" for speeds.
void warnAboutRadians(const RobotSpec& robot, JointValues values, std::string_view per, Warnings& warnings);

/// Warns of numbers and places that were probably not meant, and refuses those that would stall a run.
void checkSlips(Scene& scene);

}  // namespace workcell
