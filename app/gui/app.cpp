#include "gui/app.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <utility>

#include "formats/sdf/sdf_world.hpp"
#include "gui/editor/actions.hpp"
#include "gui/panels/layout.hpp"
#include "gui/panels/panels.hpp"
#include "gui/panels/start_screen.hpp"
#include "gui/sources.hpp"
#include "gui/ui/window.hpp"

namespace workcell {
namespace {

constexpr double kShortestFrame = 1.0 / 60;
/// ImGui needs a few frames to lay out what an event has opened.
constexpr int kFramesToSettle = 3;
/// After that come a few slow frames, for tooltips and for the finer picture; then the app sleeps.
constexpr double kSlowFrame = 0.15;
constexpr double kSleepAfter = 0.7;
/// A stall, such as a suspend, moves the playhead no further than this.
constexpr double kLongestFrame = 0.5;

class App {
 public:
  explicit App(const Settings& settings) : window_(settings.window), session_(settings, Window::wake) {}

  void run(const std::optional<std::string>& source, const LoadOptions& model) {
    if (source) session_.open(*source, model);
    session_.offerRecovery();
    while (!done_) {
      const bool hadInput = window_.waitForInput(patience());
      // A teleoperated run has new samples in every frame, and would never count as settled.
      const bool collected = session_.collect() && !(playing() && session_.document->taught);
      if (collected || hadInput) inputFrame_ = ImGui::GetFrameCount();
      if (inputFrame_ == ImGui::GetFrameCount() || playing()) stir();
      frame();
      if (session_.finishFrame()) {
        inputFrame_ = ImGui::GetFrameCount();
        stir();
      }
      probeValue("settled", ImGui::GetFrameCount() >= inputFrame_ + kFramesToSettle ? "yes" : "no");
      writeProbe();
    }
    window_.hide();
    session_.stopEditing();
    session_.settings.window = size_;
    try {
      writeSettings(settingsFile(), session_.settings);
    } catch (const InputError& error) {
      fmt::print(stderr, "warning: the layout is not remembered: {}\n", error.what());
    }
  }

 private:
  bool playing() const { return !session_.showStart && session_.document->isMoving(); }

  /// A mesh joins the open scene, and so does a model while the scene is being edited. Anything else is opened.
  void takeDropped(const Path& file) {
    const bool joins = session_.editor && !session_.showStart && !is_directory(file) &&
                       (isMeshFile(file) || (session_.editor->editing && !mayBeScene(file) && !isSdfFile(file)));
    joins ? importFile(session_, file) : session_.open(file.string());
  }

  void stir() {
    unsettledFrames_ = kFramesToSettle;
    stirredAt_ = glfwGetTime();
  }

  /// How long to wait for input before the next frame.
  double patience() const {
    if (unsettledFrames_ > 0) return frameStart_ + kShortestFrame - glfwGetTime();
    const bool refining = !session_.showStart && layout_.viewport().rough();
    const bool held = ImGui::IsAnyMouseDown() || anyKeyDown();
    return held || refining || glfwGetTime() < stirredAt_ + kSleepAfter ? kSlowFrame : kInfinity;
  }

  void frame() {
    const double now = glfwGetTime();
    const double elapsed = now - std::exchange(frameStart_, now);
    if (playing()) frameSeconds_ += 0.1 * (elapsed - frameSeconds_);
    unsettledFrames_ = std::max(0, unsettledFrames_ - 1);
    for (const Path& file : window_.takeDroppedFiles()) session_.attempt([&] { takeDropped(file); });

    window_.beginFrame();
    size_ = {static_cast<int>(ImGui::GetIO().DisplaySize.x), static_cast<int>(ImGui::GetIO().DisplaySize.y)};
    const bool closing = window_.takeCloseRequest() || shortcut(GLFW_KEY_Q, true);
    if (closing) ImGui::ClearActiveID();
    if (shortcut(GLFW_KEY_N, true)) session_.startNewScene();
    std::optional<ImVec2> pictureCorner;
    std::string title = "Workcell";
    if (session_.showStart) {
      if (startScreen_.draw(session_, window_.renderer())) stir();
      layout_.viewport().invalidate();
    } else {
      session_.document->update(std::min(elapsed, kLongestFrame));
      pictureCorner = layout_.draw(session_, window_.renderer(), 1 / frameSeconds_).GetBL();
      const bool modified = session_.editor && session_.editor->text.modified();
      title = (modified ? "* " : "") + session_.document->recording.header().sceneName + " - " + title;
    }
    // After the panels, so that the edit of a field that was being typed in is made first.
    if (closing) session_.whenSaved([this] { done_ = true; });
    drawDialogs(session_);
    if (!session_.clipboard.empty()) ImGui::SetClipboardText(std::exchange(session_.clipboard, {}).c_str());
    window_.setTitle(title);
    window_.endFrame(pictureCorner);
    probeValue("title", title);
    probeValue("frame", ImGui::GetFrameCount());
  }

  Window window_;  ///< before the session, whose threads wake it
  Session session_;
  StartScreen startScreen_;
  Layout layout_;
  PictureSize size_;
  int unsettledFrames_ = kFramesToSettle;
  int inputFrame_ = 0;  ///< the last one before input or a result came
  bool done_ = false;
  double stirredAt_ = 0;
  double frameStart_ = 0;
  double frameSeconds_ = 2 * kShortestFrame;
};

}  // namespace

bool hasDisplay() {
  return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY"}, [](const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr && *value != '\0';
  });
}

void runApp(const std::optional<std::string>& source, const LoadOptions& model) {
  App(readSettings(settingsFile())).run(source, model);
}

}  // namespace workcell
