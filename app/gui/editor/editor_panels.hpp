#pragma once

#include "gui/session.hpp"
#include "gui/ui/widgets.hpp"

// The editor's parts of the window that keep nothing from frame to frame. The session must have an editor.

namespace workcell {

/// The fields of the editor's subject, with what can be done to it as a whole.
void drawProperties(Session& session);

/// A row for each field of the record, step or device at `path`, made from its declaration.
void drawFields(Session& session, const YamlPath& path);

/// A line of text; gives the new text once the user has changed it and left it.
std::optional<std::string> textField(Session& session, const std::string& name, const std::string& shown,
                                     const std::string& hint, float width);

// Each of these is a button at the right end of the heading before it.
void drawAddMenu(Session& session);
void drawStepMenu(Session& session);
void drawExpectationMenu(Session& session);

/// For the jog panel: adds steps from the jogged pose.
void drawTeachButtons(Session& session);

/// For the toolbar: save, undo, redo and the text pane's switch.
void drawEditButtons(Session& session);

/// For the row of buttons over the view. `tip` says what it snaps to.
void drawSnapButton(Editor& editor, const std::string& tip);

/// Why the last edit was refused, over the top of the viewport's `area`.
void drawRefusal(Editor& editor, const ImRect& area);

}  // namespace workcell
