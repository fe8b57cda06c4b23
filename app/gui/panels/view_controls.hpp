#pragma once

#include "gui/session.hpp"
#include "gui/ui/gizmo.hpp"

namespace workcell {

/// Orbits, pans, zooms and selects with the pointer. Call right after the viewport's own button.
void steerView(Document& document, const DrawList& list, const ScreenView& view);

/// The menus of standard views and overlays, and their shortcuts.
void drawViewButtons(Session& session, const DrawList& list, const ScreenView& view);

/// The world's axes, in a corner.
void drawCompass(const ScreenView& view);

}  // namespace workcell
