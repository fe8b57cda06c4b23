#pragma once

#include <sys/types.h>

#include <functional>
#include <map>
#include <optional>

#include "core/math.hpp"
#include "support/scratch_folder.hpp"

namespace workcell {

/// The real app on an X server of its own, driven by xdotool and watched through WORKCELL_UI_STATE.
/// Nothing here waits for a fixed time. A wait that never ends throws, with what the window showed.
class DrivenApp {
 public:
  /// It starts in `folder`, and keeps its settings there.
  DrivenApp(const ScratchFolder& folder, const std::vector<std::string>& arguments,
            std::vector<std::string> environment = {}, const std::string& keyboardLayout = "us");

  std::string text(const std::string& name);
  double number(const std::string& name) { return std::stod(text(name)); }
  bool shows(const std::string& name) const { return state().contains(name); }
  /// A point of a widget, from (0, 0) at its top left to (1, 1), once it has stopped moving.
  Vec2 point(const std::string& widget, const Vec2& part = {0.5, 0.5});

  void waitUntil(const std::string& what, const std::function<bool()>& condition) const;
  void waitFor(const std::string& name, const std::string& value);
  void waitForPart(const std::string& name, const std::string& part);
  void waitFor(const std::string& name, double value, double tolerance);

  void click(const std::string& widget, const Vec2& part = {0.5, 0.5});
  void rightClick(const std::string& widget);
  /// Does this with a key such as "ctrl" held down.
  void withKey(const std::string& key, const std::function<void()>& action);
  void drag(const Vec2& from, const Vec2& to);
  void scrollUp(const Vec2& at);
  void press(const std::string& keys);
  /// Holds a key down until the condition is met.
  void hold(const std::string& key, const std::function<bool()>& until);
  void type(const std::string& text);
  /// Replaces the text of a field, and presses Enter.
  void fill(const std::string& field, const std::string& text);
  /// Into the file browser.
  void enterFileName(const std::string& name);
  void resize(int width, int height);
  std::string windowTitle();
  /// The screen's red, green and blue there, each from 0 to 255.
  Vec3 colorAt(const Vec2& at) const;
  /// Returns the exit status.
  int quit();
  /// As a crash would.
  void kill() { app_.reset(); }

 private:
  /// A child process that ends with this.
  class Child {
   public:
    Child(const std::vector<std::string>& command, const Path& output);
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child();
    /// None while it runs.
    std::optional<int> status();

   private:
    pid_t id_ = 0;
    std::optional<int> status_;
  };

  std::map<std::string, std::string> state() const;
  std::string xdotool(const std::string& script) const;

  ScratchFolder own_;
  Child server_;
  std::string display_;
  mutable std::optional<Child> app_;
};

}  // namespace workcell
