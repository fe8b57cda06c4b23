#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace workcell {

/// The robots, objects and devices that are selected, in the order in which they were.
class Selection {
 public:
  const std::vector<std::string>& names() const { return names_; }
  bool empty() const { return names_.empty(); }
  bool contains(const std::string& name) const { return std::ranges::count(names_, name) > 0; }

  /// The one whose fields are shown; empty for none.
  std::string last() const { return empty() ? "" : names_.back(); }

  void clear() { names_.clear(); }

  /// Alone; an empty name selects nothing.
  void choose(const std::string& name) { names_ = name.empty() ? std::vector<std::string>() : std::vector{name}; }

  void add(const std::string& name) {
    if (!name.empty() && !contains(name)) names_.push_back(name);
  }

  void toggle(const std::string& name) {
    if (std::erase(names_, name) == 0) add(name);
  }

 private:
  std::vector<std::string> names_;
};

}  // namespace workcell
