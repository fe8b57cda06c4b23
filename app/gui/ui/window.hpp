#pragma once

#include <utility>

#include "core/files.hpp"
#include "gui/ui/input_queue.hpp"
#include "render/renderer.hpp"

struct GLFWwindow;

namespace workcell {

/// The desktop window, with its OpenGL context, Dear ImGui and the renderer.
class Window {
 public:
  /// `size` is in points. Throws InputError where there is no display or no OpenGL 3.3.
  explicit Window(PictureSize size);
  Window(const Window&) = delete;
  Window& operator=(const Window&) = delete;
  ~Window();

  /// Sleeps until there is input, a call to `wake` or the time is up. True if there was input.
  bool waitForInput(double seconds);
  /// Any thread may call this while a window exists.
  static void wake();

  void beginFrame();
  /// Shows the frame, over the renderer's picture if `pictureCorner`, its bottom left, is given.
  void endFrame(const std::optional<ImVec2>& pictureCorner);

  /// Whether the user has asked to close it since the last call.
  bool takeCloseRequest();
  /// At once, though background work may take a moment to stop.
  void hide();
  void setTitle(const std::string& title);
  std::vector<Path> takeDroppedFiles() { return std::exchange(dropped_, {}); }
  Renderer& renderer() { return *renderer_; }

 private:
  static Window& of(GLFWwindow* handle);
  void listen();

  GLFWwindow* handle_ = nullptr;
  float pixelsPerPoint_ = 1;
  std::optional<Renderer> renderer_;
  InputQueue input_;
  std::vector<Path> dropped_;
  std::string title_;
  bool damaged_ = true;
};

}  // namespace workcell
