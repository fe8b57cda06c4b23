#include "gui/verdict.hpp"

#include <fmt/format.h>

namespace workcell {

Verdict verdictOf(const Session& session) {
  using enum Verdict::Kind;
  const Document& document = *session.document;
  const Summary& summary = document.recording.summary;
  if (session.editor && session.editor->text.problem())
    return {Failed, "Invalid text", "The text has a mistake, so the view shows the last scene that had none"};
  if (!document.complete) return {Pending, document.pendant ? "Live" : "Simulating", "The run has not ended"};
  if (!summary.passed) return {Failed, "Failed", summary.failure ? summary.failure->message : ""};
  const size_t count = summary.warnings.size();
  const std::string warnings = count == 0 ? "" : fmt::format(", {} warning{}", count, count == 1 ? "" : "s");
  if (summary.steps.empty() && summary.checks.empty() && summary.commanded.empty()) {
    const bool empty = document.recording.bodies().size() <= 1;
    return {count == 0 ? Idle : Warned, (empty ? "Empty scene" : "No program") + warnings,
            "Nothing is done or expected, so there is nothing to pass"};
  }
  return {count == 0 ? Passed : Warned, "Passed" + warnings,
          count == 0 ? "Every step and check passed" : summary.warnings[0]};
}

}  // namespace workcell
