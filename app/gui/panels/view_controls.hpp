#pragma once

#include "gui/session.hpp"
#include "gui/ui/gizmo.hpp"

namespace workcell {

/// Orbits, pans and zooms with the pointer. Call right after the viewport's own button.
void steerView(Document& document, const DrawList& list, const ScreenView& view);

/// Whether that button has gone down and up on the view, and not dragged.
bool isViewClicked(ImGuiMouseButton button);

/// A click selects, with Ctrl one more, and the right button asks for the selection's menu.
void selectInView(Session& session, const DrawList& list, const ScreenView& view);

/// The menus of standard views and overlays, and their shortcuts.
void drawViewButtons(Session& session, const DrawList& list, const ScreenView& view);

/// Says what is hidden and what is followed, each as a button that ends it.
void drawViewNotes(Document& document, const ScreenView& view);

/// The world's axes, in a corner.
void drawCompass(const ScreenView& view);

}  // namespace workcell
