#include "gui/settings.hpp"

#include <nlohmann/json.hpp>

namespace workcell {
namespace {

constexpr size_t kRecentFiles = 6;

template <class Visit>
void forEachSetting(Settings& settings, Visit visit) {
  visit("window_width", settings.window.width);
  visit("window_height", settings.window.height);
  visit("left_width", settings.leftWidth);
  visit("right_width", settings.rightWidth);
  visit("tree_height", settings.treeHeight);
  visit("plots_share", settings.plotsShare);
  visit("frames", settings.overlays.frames);
  visit("collisions", settings.overlays.collisions);
  visit("contacts", settings.overlays.contacts);
  visit("planned_path", settings.overlays.plannedPath);
  visit("trail", settings.overlays.trail);
  visit("cameras", settings.overlays.cameras);
  visit("camera_picture", settings.cameraPicture);
  visit("envelope", settings.envelope);
  visit("limits_in_view", settings.limits);
  visit("plot_layout", settings.plotLayout);
  visit("recent", settings.recent);
}

}  // namespace

void Settings::addRecent(const Path& file) {
  std::erase(recent, file.string());
  recent.insert(recent.begin(), file.string());
  recent.resize(std::min(recent.size(), kRecentFiles));
}

Path settingsFile() {
  const char* folder = std::getenv("XDG_CONFIG_HOME");
  const char* home = std::getenv("HOME");
  const bool chosen = folder != nullptr && *folder != '\0';
  return (chosen ? Path(folder) : Path(home == nullptr ? "." : home) / ".config") / "workcell" / "app.json";
}

Settings readSettings(const Path& file) {
  Settings settings;
  try {
    const auto saved = nlohmann::json::parse(readText(file));
    forEachSetting(settings, [&](const char* key, auto& value) { value = saved.value(key, value); });
  } catch (const std::exception&) {
    return {};
  }
  settings.window = {std::clamp(settings.window.width, 640, 8192), std::clamp(settings.window.height, 480, 8192)};
  settings.plotLayout = std::clamp(settings.plotLayout, PlotLayout::Lanes, PlotLayout::Units);
  return settings;
}

void writeSettings(const Path& file, Settings settings) {
  nlohmann::json saved;
  forEachSetting(settings, [&](const char* key, const auto& value) { saved[key] = value; });
  createFolder(file.parent_path());
  writeFile(file, saved.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + "\n");
}

}  // namespace workcell
