#include "gui/panels/program_list.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "gui/ui/widgets.hpp"

namespace workcell {
namespace {

struct ProgramRow {
  std::string name;
  const StepSpan* span = nullptr;  ///< its latest run up to the playhead, else its first
};

/// By owner, then by line. A saved run knows only the steps that ran.
std::map<std::string, std::map<int, ProgramRow>> programRows(const Document& document) {
  std::map<std::string, std::map<int, ProgramRow>> programs;
  for (size_t i = 0; document.scene && i < document.scene->programs.size(); ++i) {
    const ProgramSpec& program = document.scene->programs[i];
    forEachStep(program.steps, [&](const Step& step) { programs[program.owner.text][step.where.line] = {step.name}; });
  }
  for (const StepSpan& span : document.recording.summary.steps) {
    ProgramRow& row = programs[span.robot][span.line];
    if (row.span == nullptr || span.start <= document.playback.time + 1e-9) row = {span.name, &span};
  }
  return programs;
}

/// What follows the step's name on its line, without the outer braces.
std::string argumentsOf(const std::vector<std::string>& lines, int line, const std::string& name) {
  if (line < 1 || line > std::ssize(lines)) return {};
  const std::string text = lines[line - 1].substr(0, lines[line - 1].find(" #"));
  const size_t at = text.find(name + ":");
  std::string_view rest = at == std::string::npos ? "" : trim(std::string_view(text).substr(at + name.size() + 1));
  if (rest.starts_with('{') && rest.ends_with('}')) rest = rest.substr(1, rest.size() - 2);
  return std::string(rest);
}

enum class StepState { Ahead, Running, Done, Failed };

StepState stateOf(const Document& document, int line, const StepSpan* span) {
  const double time = document.playback.time + 1e-9;
  const std::optional<Failure>& failure = document.recording.summary.failure;
  if (failure && failure->line == line && time >= std::min(failure->time, document.end())) return StepState::Failed;
  if (span == nullptr || span->start > time) return StepState::Ahead;
  return span->running || (time < span->end && time < document.end()) ? StepState::Running : StepState::Done;
}

}  // namespace

void ProgramList::draw(Document& document) {
  constexpr std::array kIcons{kIconPending, kIconPlay, kIconCheck, kIconFailed};
  constexpr std::array kColors{kMutedColor, kTextColor, kPassedColor, kFailedColor};
  const auto programs = programRows(document);
  const std::vector<std::string> lines = split(document.recording.header().sceneText, '\n');
  heading("Program");
  if (programs.empty()) wrappedLabel("This scene has no program.", kMutedColor);
  int litLine = 0;
  for (const auto& [owner, rows] : programs) {
    label(owner, kMutedColor, Font::Small);
    for (const auto& [line, row] : rows) {
      const StepState state = stateOf(document, line, row.span);
      const bool lit = state == StepState::Running || state == StepState::Failed;
      const RowLook look{kIcons[static_cast<int>(state)],
                         row.name,
                         row.span == nullptr ? "" : fmt::format("{:.1f} s", row.span->end - row.span->start),
                         kColors[static_cast<int>(state)],
                         lit,
                         argumentsOf(lines, line, row.name)};
      ImGui::PushStyleColor(ImGuiCol_Header, faded(state == StepState::Failed ? kFailedColor : kAccentColor, 90));
      const bool clicked = listRow(fmt::format("step/{}/{}", owner, line), look);
      ImGui::PopStyleColor();
      if (clicked && row.span != nullptr) document.seek(row.span->start);
      if (!lit || (litLine != 0 && state != StepState::Failed)) continue;
      litLine = line;
      if (line != scrolledTo_ && !ImGui::IsItemVisible()) ImGui::SetScrollHereY();
    }
  }
  scrolledTo_ = litLine;
  probeValue("lit line", litLine);
}

}  // namespace workcell
