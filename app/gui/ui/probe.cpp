#include "gui/ui/probe.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <utility>

#include "core/files.hpp"

namespace workcell {
namespace {

struct ProbeFile {
  const char* file = std::getenv("WORKCELL_UI_STATE");
  std::string lines;
};

ProbeFile& theProbe() {
  static ProbeFile probe;
  return probe;
}

}  // namespace

bool probing() { return theProbe().file != nullptr; }

void probeValue(const std::string& name, const std::string& value) {
  if (!probing()) return;
  std::string line = name + "\t" + value;
  std::ranges::replace(line, '\n', ' ');
  theProbe().lines += line + "\n";
}

void probeValue(const std::string& name, double value) {
  if (probing()) probeValue(name, fmt::format("{}", value));
}

void probeArea(const std::string& name, ImVec2 min, ImVec2 max) {
  if (!probing()) return;
  const float scale = ImGui::GetIO().DisplayFramebufferScale.x;
  probeValue("@" + name, fmt::format("{} {} {} {}", min.x * scale, min.y * scale, max.x * scale, max.y * scale));
}

void probeItem(const std::string& name) {
  if (ImGui::IsItemVisible()) probeArea(name, ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
}

void writeProbe() {
  ProbeFile& probe = theProbe();
  if (probe.file == nullptr) return;
  // Not writeFile, whose wait for the disk would slow every frame.
  const Path draft = std::string(probe.file) + ".draft";
  std::ofstream(draft) << std::exchange(probe.lines, {});
  std::error_code ignored;
  std::filesystem::rename(draft, probe.file, ignored);
}

}  // namespace workcell
