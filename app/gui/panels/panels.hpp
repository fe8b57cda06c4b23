#pragma once

#include "gui/session.hpp"
#include "gui/ui/widgets.hpp"

// The panels that keep nothing of their own from frame to frame: one file each. Each fills the current pane.

namespace workcell {

void drawToolbar(Session& session);
void drawStatusBar(const Session& session, double framesPerSecond);
void drawTimeline(Document& document);
void drawPlots(Session& session);
void drawInspector(Document& document);
void drawJogPanel(Session& session);
/// Over the top of the viewport's `area`.
void drawFailureBanner(Document& document, const ImRect& area);
/// The file browser, a question, the error message or the list of shortcuts.
void drawDialogs(Session& session);

}  // namespace workcell
