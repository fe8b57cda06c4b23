#include "gui/driven_app.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <fstream>
#include <thread>

#include "core/text.hpp"
#include "support/process.hpp"

namespace workcell {
namespace {

constexpr std::chrono::seconds kPatience{60};
constexpr std::chrono::milliseconds kPollEvery{20};

std::string moveTo(const Vec2& at) { return fmt::format("mousemove {:.0f} {:.0f}", at.x(), at.y()); }

}  // namespace

DrivenApp::Child::Child(const std::vector<std::string>& command, const Path& output) {
  std::vector<char*> arguments(command.size() + 1);
  for (size_t i = 0; i < command.size(); ++i) arguments[i] = const_cast<char*>(command[i].c_str());
  const int file = open(output.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
  id_ = fork();
  if (id_ == 0) {
    prctl(PR_SET_PDEATHSIG, SIGTERM);  // a test that is killed leaves no server behind
    dup2(file, STDOUT_FILENO);
    execvp(arguments[0], arguments.data());
    _exit(127);
  }
  close(file);
  if (id_ < 0) throw std::runtime_error("cannot start " + command[0]);
}

DrivenApp::Child::~Child() {
  if (status()) return;
  ::kill(id_, SIGTERM);
  waitpid(id_, nullptr, 0);
}

std::optional<int> DrivenApp::Child::status() {
  int raw = 0;
  if (!status_ && waitpid(id_, &raw, WNOHANG) == id_) status_ = WIFEXITED(raw) ? WEXITSTATUS(raw) : -1;
  return status_;
}

DrivenApp::DrivenApp(const ScratchFolder& folder, const std::vector<std::string>& arguments,
                     std::vector<std::string> environment, const std::string& keyboardLayout)
    : server_({"Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset", "-fbdir",
               own_.path()},
              own_ / "display") {
  waitUntil("Xvfb to start", [&] { return readBytes(own_ / "display").ends_with('\n'); });
  display_ = "DISPLAY=:" + std::string(trim(readBytes(own_ / "display")));
  if (keyboardLayout != "us" && runProcess({"env", display_, "setxkbmap", keyboardLayout}).status != 0)
    throw std::runtime_error("cannot choose the keyboard layout " + keyboardLayout);
  environment.insert(environment.begin(),
                     {"env", "-C", folder.path(), display_, "TMPDIR=" + own_.path().string(),
                      "XDG_CONFIG_HOME=" + folder.path().string(), "WORKCELL_UI_STATE=" + (own_ / "state").string()});
  environment.push_back(workcellProgram());
  environment.insert(environment.end(), arguments.begin(), arguments.end());
  app_.emplace(environment, own_ / "output");
  text("title");
  xdotool("search --sync --onlyvisible --name Workcell windowfocus");
}

std::map<std::string, std::string> DrivenApp::state() const {
  std::map<std::string, std::string> values;
  std::ifstream file(own_ / "state");
  for (std::string name, value; std::getline(file, name, '\t') && std::getline(file, value);) values[name] = value;
  return values;
}

void DrivenApp::waitUntil(const std::string& what, const std::function<bool()>& condition) const {
  const auto deadline = std::chrono::steady_clock::now() + kPatience;
  while (true) {
    const bool hopeless = std::chrono::steady_clock::now() > deadline || (app_ && app_->status());
    if (condition()) return;
    if (hopeless) break;
    std::this_thread::sleep_for(kPollEvery);
  }
  std::string shown;
  for (const auto& [name, value] : state())
    shown += name.starts_with('@') ? "" : fmt::format("\n  {}: {}", name, value);
  throw std::runtime_error("waited in vain for " + what + shown);
}

std::string DrivenApp::text(const std::string& name) {
  std::map<std::string, std::string> values;
  waitUntil(name, [&] { return (values = state()).contains(name); });
  return values[name];
}

void DrivenApp::waitFor(const std::string& name, const std::string& value) {
  waitUntil(name + " to be " + value, [&] { return text(name) == value; });
}

void DrivenApp::waitForPart(const std::string& name, const std::string& part) {
  waitUntil(name + " to hold " + part, [&] { return text(name).find(part) != std::string::npos; });
}

void DrivenApp::waitFor(const std::string& name, double value, double tolerance) {
  waitUntil(fmt::format("{} to be {}", name, value), [&] { return std::abs(number(name) - value) <= tolerance; });
}

Vec2 DrivenApp::point(const std::string& widget, const Vec2& part) {
  text("@" + widget);
  waitFor("settled", "yes");
  const std::vector<std::string> corners = words(text("@" + widget));
  const Vec2 low(std::stod(corners.at(0)), std::stod(corners.at(1)));
  return low + part.cwiseProduct(Vec2(std::stod(corners.at(2)), std::stod(corners.at(3))) - low);
}

std::string DrivenApp::xdotool(const std::string& script) const {
  const ProcessResult result = runProcess(words("env " + display_ + " xdotool " + script));
  if (result.status != 0) throw std::runtime_error("xdotool " + script + " failed: " + result.err);
  return result.out;
}

void DrivenApp::click(const std::string& widget, const Vec2& part) {
  xdotool(moveTo(point(widget, part)) + " click 1");
}

void DrivenApp::rightClick(const std::string& widget) { xdotool(moveTo(point(widget)) + " click 3"); }

void DrivenApp::withKey(const std::string& key, const std::function<void()>& action) {
  xdotool("keydown " + key);
  action();
  xdotool("keyup " + key);
}

void DrivenApp::drag(const Vec2& from, const Vec2& to) {
  xdotool(fmt::format("{} mousedown 1 {} {} mouseup 1", moveTo(from), moveTo((from + to) / 2), moveTo(to)));
}

void DrivenApp::scrollUp(const Vec2& at) { xdotool(moveTo(at) + " click 4"); }

void DrivenApp::press(const std::string& keys) { xdotool("key " + keys); }

void DrivenApp::hold(const std::string& key, const std::function<bool()>& until) {
  xdotool("keydown " + key);
  waitUntil("the key " + key + " to take effect", until);
  xdotool("keyup " + key);
}

void DrivenApp::type(const std::string& text) { runProcess({"env", display_, "xdotool", "type", "--", text}); }

void DrivenApp::fill(const std::string& field, const std::string& text) {
  click(field);
  waitFor("typing in", field);
  type(text);
  waitFor(field, text);
  press("Return");
  waitUntil("the field to be left", [&] { return !shows("typing in"); });
}

void DrivenApp::enterFileName(const std::string& name) {
  text("file name");
  type(name);
  waitFor("file name", name);
  press("Return");
  waitUntil("the file browser to close", [&] { return !shows("@accept"); });
}

void DrivenApp::resize(int width, int height) {
  xdotool(fmt::format("search --onlyvisible --name Workcell windowsize {} {}", width, height));
}

std::string DrivenApp::windowTitle() {
  return std::string(trim(xdotool("search --onlyvisible --name Workcell getwindowname")));
}

Vec3 DrivenApp::colorAt(const Vec2& at) const {
  // Xvfb's screen is an XWD file, which ends with its rows of blue, green, red and a spare byte.
  const std::string screen = readBytes(own_ / "Xvfb_screen0");
  const size_t fromEnd = 4 * ((720 - static_cast<size_t>(at.y())) * 1280 - static_cast<size_t>(at.x()));
  const auto byte = [&](size_t i) { return static_cast<uint8_t>(screen.at(screen.size() - fromEnd + i)); };
  return Eigen::Vector3i(byte(2), byte(1), byte(0)).cast<double>();
}

int DrivenApp::quit() {
  press("ctrl+q");
  waitUntil("the app to end", [&] { return app_->status().has_value(); });
  return *app_->status();
}

}  // namespace workcell
