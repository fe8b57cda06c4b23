#pragma once

#include "gui/phrases.hpp"
#include "gui/session.hpp"

namespace workcell {

struct ProgramRow {
  std::string id;
  std::string name;
  Phrase phrase;
  std::string written;  ///< its YAML, without the steps inside it
  int line = 0;
  YamlPath path;     ///< empty for a step that code gave
  size_t depth = 0;  ///< how many steps it is inside
  bool startsElse = false;
  const StepSpan* span = nullptr;    ///< its latest run up to the playhead in this round, else its next
  const RoundSpan* round = nullptr;  ///< likewise, of a step that holds others
};

/// By whether it is a routine, and by its name or its owner's.
using ProgramRows = std::map<std::pair<bool, std::string>, std::vector<ProgramRow>>;

/// The steps that a scene's text has.
ProgramRows writtenRows(const YamlNode& root);

/// Gives each row its times in the run, and adds rows for the steps that ran and are not written.
ProgramRows withTimes(ProgramRows rows, const Document& document);

inline bool isLoop(const std::string& step) { return step == "for" || step == "repeat"; }

/// "round 3 of 8", counted from 1.
std::string roundText(const RoundSpan& round);

}  // namespace workcell
