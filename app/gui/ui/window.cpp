#include "gui/ui/window.hpp"

#include <utility>

#include "core/diagnostic.hpp"
#include "core/text.hpp"
#include "gui/ui/imgui_versions.hpp"
#include "gui/ui/theme.hpp"

namespace workcell {
namespace {

constexpr PictureSize kSmallestWindow{900, 560};

[[noreturn]] void failWithoutWindow(const std::string& cause) {
  glfwTerminate();
  throw InputError(cause + "; 'workcell run SCENE' runs a scene without a window");
}

float screenScale() {
  const char* chosen = std::getenv("WORKCELL_SCALE");
  float scale = 1;
  if (GLFWmonitor* monitor = glfwGetPrimaryMonitor()) glfwGetMonitorContentScale(monitor, &scale, nullptr);
  return std::clamp(static_cast<float>(parseNumber(chosen == nullptr ? "" : chosen).value_or(scale)), 1.0F, 4.0F);
}

GLFWwindow* createWindow(PictureSize points, float scale) {
  const auto pixels = [&](int length) { return static_cast<int>(static_cast<float>(length) * scale); };
  PictureSize size{pixels(points.width), pixels(points.height)};
  GLFWmonitor* monitor = glfwGetPrimaryMonitor();
  if (const GLFWvidmode* mode = monitor == nullptr ? nullptr : glfwGetVideoMode(monitor)) {
    size = {std::min(size.width, mode->width), std::min(size.height, mode->height)};
  }
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
  glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  glfwWindowHintString(GLFW_X11_CLASS_NAME, "Workcell");
  GLFWwindow* handle = glfwCreateWindow(size.width, size.height, "Workcell", nullptr, nullptr);
  if (handle == nullptr) failWithoutWindow("the display offers no OpenGL 3.3");
  glfwSetWindowSizeLimits(handle, std::min(size.width, pixels(kSmallestWindow.width)),
                          std::min(size.height, pixels(kSmallestWindow.height)), GLFW_DONT_CARE, GLFW_DONT_CARE);
  return handle;
}

}  // namespace

Window::Window(PictureSize size) {
#ifdef GLFW_PLATFORM
  // From 3.4 on GLFW prefers Wayland, where it needs another library for its title bar.
  // With no display of either kind, trying Wayland would only print a second error.
  const char* display = std::getenv("DISPLAY");
  if ((display != nullptr && *display != '\0') || std::getenv("WAYLAND_DISPLAY") == nullptr)
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
  if (glfwInit() == GLFW_FALSE) failWithoutWindow("there is no display");
  pixelsPerPoint_ = screenScale();
  handle_ = createWindow(size, pixelsPerPoint_);
  glfwMakeContextCurrent(handle_);
  glfwSwapInterval(1);
  renderer_.emplace(glfwGetProcAddress);

  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().ConfigInputTextCursorBlink = false;  // blinking would need frames while idle
  applyTheme(configureImGui(pixelsPerPoint_));
  ImGui_ImplGlfw_InitForOpenGL(handle_, false);
  ImGui_ImplOpenGL3_Init("#version 330 core");
  listen();
}

Window::~Window() {
  renderer_.reset();
  ImGui_ImplOpenGL3_Shutdown();
  ImGui_ImplGlfw_Shutdown();
  ImGui::DestroyContext();
  glfwTerminate();
}

Window& Window::of(GLFWwindow* handle) { return *static_cast<Window*>(glfwGetWindowUserPointer(handle)); }

void Window::listen() {
  using Kind = InputEvent::Kind;
  glfwSetWindowUserPointer(handle_, this);
  glfwSetCursorPosCallback(handle_, [](GLFWwindow* handle, double x, double y) {
    of(handle).input_.push({.kind = Kind::Move, .amount = {static_cast<float>(x), static_cast<float>(y)}});
  });
  glfwSetScrollCallback(handle_, [](GLFWwindow* handle, double x, double y) {
    of(handle).input_.push({.kind = Kind::Scroll, .amount = {static_cast<float>(x), static_cast<float>(y)}});
  });
  glfwSetMouseButtonCallback(handle_, [](GLFWwindow* handle, int button, int action, int) {
    of(handle).input_.push({Kind::Button, button, action});
  });
  glfwSetKeyCallback(handle_, [](GLFWwindow* handle, int key, int, int action, int) {
    // Repeats must not pile up behind slow frames.
    if (action != GLFW_REPEAT || of(handle).input_.empty()) of(handle).input_.push({Kind::Key, key, action});
  });
  glfwSetCharCallback(handle_, [](GLFWwindow* handle, unsigned character) {
    of(handle).input_.push({Kind::Character, static_cast<int>(character)});
  });
  glfwSetDropCallback(handle_, [](GLFWwindow* handle, int count, const char** files) {
    of(handle).dropped_.assign(files, files + count);
    of(handle).damaged_ = true;
  });
  glfwSetWindowRefreshCallback(handle_, [](GLFWwindow* handle) { of(handle).damaged_ = true; });
  glfwSetFramebufferSizeCallback(handle_, [](GLFWwindow* handle, int, int) { of(handle).damaged_ = true; });
}

bool Window::waitForInput(double seconds) {
  if (seconds <= 0 || damaged_ || !input_.empty()) {
    glfwPollEvents();
  } else if (seconds == kInfinity) {
    glfwWaitEvents();
  } else {
    glfwWaitEventsTimeout(seconds);
  }
  return std::exchange(damaged_, false) || !input_.empty();
}

void Window::wake() { glfwPostEmptyEvent(); }

void Window::beginFrame() {
  ImGui_ImplOpenGL3_NewFrame();
  ImGui_ImplGlfw_NewFrame();
  ImGuiIO& io = ImGui::GetIO();
  const float pointsPerUnit = io.DisplayFramebufferScale.x / pixelsPerPoint_;
  io.DisplaySize = {io.DisplaySize.x * pointsPerUnit, io.DisplaySize.y * pointsPerUnit};
  io.DisplayFramebufferScale = {pixelsPerPoint_, pixelsPerPoint_};
  input_.feed(pointsPerUnit);
  ImGui::NewFrame();
}

void Window::endFrame(const std::optional<ImVec2>& pictureCorner) {
  ImGui::Render();
  std::optional<Eigen::Vector2i> corner;
  if (pictureCorner) {
    const Eigen::Vector2f points(pictureCorner->x, ImGui::GetIO().DisplaySize.y - pictureCorner->y);
    corner = (pixelsPerPoint_ * points).array().round().cast<int>();
  }
  const ImVec4 surround = ImGui::ColorConvertU32ToFloat4(kPanelColor);
  renderer_->present({surround.x, surround.y, surround.z}, corner);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  glfwSwapBuffers(handle_);
}

bool Window::takeCloseRequest() {
  const bool asked = glfwWindowShouldClose(handle_) == GLFW_TRUE;
  glfwSetWindowShouldClose(handle_, GLFW_FALSE);
  return asked;
}

void Window::hide() { glfwHideWindow(handle_); }

void Window::setTitle(const std::string& title) {
  if (std::exchange(title_, title) != title) glfwSetWindowTitle(handle_, title.c_str());
}

}  // namespace workcell
