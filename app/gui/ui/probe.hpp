#pragma once

#include <imgui.h>

#include <string>

// What the window shows, for scripts that drive it. With WORKCELL_UI_STATE=FILE each frame rewrites FILE with a line
// "NAME<tab>VALUE" for each of these calls; without it they do nothing.

namespace workcell {

bool probing();
void probeValue(const std::string& name, const std::string& value);
void probeValue(const std::string& name, double value);
/// As "@NAME", with the corners in pixels.
void probeArea(const std::string& name, ImVec2 min, ImVec2 max);
/// The area of the last widget, if it can be seen.
void probeItem(const std::string& name);

void writeProbe();

}  // namespace workcell
