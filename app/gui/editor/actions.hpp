#pragma once

// What the editor's buttons do. Each asks the session for one edit, which is made when the frame ends.

#include "formats/mesh_file.hpp"
#include "gui/session.hpp"
#include "scene_file/declarations.hpp"

namespace workcell {

/// Shows the fields of a step or an expectation, or with an empty path those of the selection.
void showFields(Session& session, const YamlPath& focus = {});

/// A robot, an object or a device, stood where there is room: a loose part on the selected fixture, else on the floor.
void addEntry(Session& session, const std::string& section, const std::string& name, const YamlNode& value);

/// On the active robot: in place of its `tool`, or beside its `tools`.
void mountTool(Session& session, const std::string& model);

/// A mesh or a prop becomes an object, a tool is mounted, and any other model is a robot.
void importFile(Session& session, const Path& file);

/// A field that excludes another one, as `sphere` does `box`, takes its place. Empty text removes the field.
void changeField(Session& session, const YamlPath& path, const std::string& text);

void renameEntry(Session& session, const std::string& name, const std::string& newName);
void duplicateEntry(Session& session, const YamlPath& path);
/// Asks first if it is in use.
void deleteEntry(Session& session, const YamlPath& path);
void moveItem(Session& session, const YamlPath& item, size_t to);

/// Whose program gets new steps: the chosen step's owner, else a selected device, else the active robot. May be empty.
std::string programOwner(const Session& session);

/// After the chosen step, else at the end of the program. A pose in it is where the tool is now.
void addStep(Session& session, const Declared& kind);
void addWrittenStep(Session& session, const std::string& label, const std::vector<YamlNode>& candidates);
void addExpectation(Session& session, const YamlNode& expectation);

/// Names for a field that takes one, the selection first.
std::vector<std::string> likelyNames(const Session& session);

}  // namespace workcell
