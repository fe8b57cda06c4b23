#pragma once

#include "gui/session.hpp"
#include "gui/ui/widgets.hpp"

// The panels that keep nothing of their own from frame to frame: one file each. Each fills the current pane.

namespace workcell {

void drawToolbar(Session& session);
void drawStatusBar(const Session& session, double framesPerSecond);
void drawTimeline(Session& session);
float timelineHeight(const Document& document);
void drawInspector(const Session& session);
void drawJogPanel(Session& session);
/// The menu of what can be done to the selection, where the session asks for it, and the shortcuts of its items.
void drawSelectionMenu(Session& session);

/// Over the bottom of the viewport's `area`.
void drawFailureBanner(Session& session, const ImRect& area);
/// The file browser, a question, a xacro's arguments, the error message or the list of shortcuts.
void drawDialogs(Session& session);

}  // namespace workcell
