#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace workcell {

/// A place in a user's input. Lines and columns count from 1; 0 is unknown.
struct Location {
  std::string file;
  int line = 0;
  int column = 0;
};

/// "file:line:column: message", with the unknown parts left out.
std::string describe(const Location& where, const std::string& message);

/// The user's input is at fault. Broken invariants of our own throw std::logic_error instead.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause) : InputError({}, cause) {}
  InputError(Location where, const std::string& cause)
      : std::runtime_error(describe(where, cause)), where_(std::move(where)), cause_(cause) {}

  const Location& where() const { return where_; }
  const std::string& cause() const { return cause_; }

 private:
  Location where_;
  std::string cause_;
};

/// Runs `action`, and gives its InputError this location if it has none.
template <class Action>
auto locatingErrors(const Location& where, Action action) {
  try {
    return action();
  } catch (const InputError& error) {
    if (!error.where().file.empty()) throw;
    throw InputError(where, error.cause());
  }
}

using Warnings = std::vector<std::string>;

}  // namespace workcell
