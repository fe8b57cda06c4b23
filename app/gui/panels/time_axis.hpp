#pragma once

#include "gui/session.hpp"
#include "gui/ui/axis.hpp"
#include "gui/ui/widgets.hpp"

namespace workcell {

/// The timeline and the plots keep their names to the left of the one time axis, and their figures to the right.
inline constexpr float kNameGutter = 146;
inline constexpr float kFigureGutter = 104;

/// Across the current pane.
Axis timeAxis(const Session& session);

/// Lets the pointer scrub, move a cursor, zoom and pan over the last widget.
void steerTime(Session& session, const Axis& time);

/// The playhead and the two cursors, over this area.
void drawTimeMarks(const Document& document, const Axis& time, const ImRect& area);

}  // namespace workcell
