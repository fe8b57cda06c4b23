#pragma once

// What the editor's buttons do. Each asks the session for one edit, which is made when the frame ends.

#include "formats/mesh_file.hpp"
#include "gui/session.hpp"
#include "scene_file/declarations.hpp"

namespace workcell {

/// Shows the fields of a step or an expectation, or with an empty path those of the selection.
void showFields(Session& session, const YamlPath& focus = {});

/// The chosen step or expectation, else the entries of the selection.
std::vector<YamlPath> chosenEntries(const Session& session);

/// A robot, an object or a device, stood in view where there is room.
void addEntry(Session& session, const std::string& section, const std::string& name, const YamlNode& value);

/// On the active robot: in place of its `tool`, or beside its `tools`.
void mountTool(Session& session, const std::string& title, const YamlNode& tool, const YamlNode* packagePath = nullptr);

/// A mesh or a prop becomes an object, a tool is mounted, and any other model is a robot.
void importFile(Session& session, const Path& file, const LoadOptions& options = {});

/// A field that excludes another one, as `sphere` does `box`, takes its place. Empty text removes the field,
/// and a bare number for an angle is in degrees.
void changeField(Session& session, const YamlPath& path, const std::string& text);

void renameEntry(Session& session, const std::string& name, const std::string& newName);

/// These take one item of a list, or any number of robots, objects and devices.
void duplicateEntries(Session& session, const std::vector<YamlPath>& paths);
/// Asks first if any is in use.
void deleteEntries(Session& session, const std::vector<YamlPath>& paths);
void moveItem(Session& session, const YamlPath& item, size_t to);

/// Whose program gets new steps: the chosen step's owner, else a selected device, else the active robot. May be empty.
std::string programOwner(const Session& session);

/// After the chosen step, else at the end of the program. A pose in it is where the tool is now.
void addStep(Session& session, const Declared& kind);
void addWrittenStep(Session& session, const std::string& label, const std::vector<YamlNode>& candidates);
void addWrittenSteps(Session& session, const std::string& label, const std::vector<YamlNode>& steps);
void addExpectation(Session& session, const YamlNode& expectation);

/// Names for a field that takes one, the selection first.
std::vector<std::string> likelyNames(const Session& session);

}  // namespace workcell
