#pragma once

#include "gui/session.hpp"

namespace workcell {

struct ProgramRow {
  std::string id;
  std::string name;
  std::string arguments;
  int line = 0;
  YamlPath path;     ///< empty in a saved run
  size_t depth = 0;  ///< how many steps it is inside
  bool startsElse = false;
  const StepSpan* span = nullptr;  ///< its latest run up to the playhead, else its first
};

struct ProgramRows {
  std::string title;
  std::vector<ProgramRow> rows;
};

/// Each program by its owner, and then each routine. A saved run knows only the steps that ran.
std::vector<ProgramRows> programRows(const Session& session);

}  // namespace workcell
