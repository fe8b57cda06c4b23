#pragma once

#include "core/diagnostic.hpp"

namespace workcell {

/// What an import leaves out or changes. Each cause is said once, with all that it concerns.
class Omissions {
 public:
  void add(const Location& where, const std::string& name, const std::string& cause);
  Warnings warnings() const;

 private:
  struct Entry {
    Location where;  ///< of the first
    std::string cause;
    std::vector<std::string> names;
  };
  std::vector<Entry> entries_;
};

}  // namespace workcell
