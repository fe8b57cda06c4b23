#include "gui/panels/program_rows.hpp"

#include <fmt/format.h>
#include "formats/yaml/yaml_writer.hpp"

namespace workcell {
namespace {

std::string withoutInnerSteps(YamlNode step) {
  if (!step.items.empty()) {
    std::erase_if(step.items[0].items,
                  [](const YamlNode& it) { return it.key == "steps" || it.key == "then" || it.key == "else"; });
  }
  return step.items.empty() ? step.text : step.items[0].key + ": " + flowText(step.items[0]);
}

}  // namespace

ProgramRows writtenRows(const YamlNode& root) {
  ProgramRows groups;
  std::vector<YamlPath> around;
  for (const StepEntry& step : stepsIn(root)) {
    const auto holds = [&](const YamlPath& outer) {
      return outer.size() < step.path.size() && std::equal(outer.begin(), outer.end(), step.path.begin());
    };
    while (!around.empty() && !holds(around.back())) around.pop_back();
    const YamlNode* node = root.at(step.path);
    if (node == nullptr || step.path.size() < 2) continue;
    std::vector<ProgramRow>& rows = groups[{step.path[0] == "routines", step.path[1]}];
    std::string id = fmt::format("step/{}/{}", step.path[1], step.line);
    if (std::ranges::count(rows, step.line, &ProgramRow::line) > 0) id += fmt::format("/{}", rows.size());
    const bool startsElse = !around.empty() && (step.path.back() == "else" ||
                                                (step.path.back() == "0" && parentOf(step.path).back() == "else"));
    rows.push_back({id, stepName(*node), stepPhrase(*node), withoutInnerSteps(*node), step.line, step.path,
                    around.size(), startsElse});
    around.push_back(step.path);
  }
  return groups;
}

ProgramRows withTimes(ProgramRows rows, const Document& document) {
  const Summary& summary = document.recording.summary;
  std::map<int, std::vector<std::pair<const std::string*, ProgramRow*>>> byLine;
  for (auto& [group, own] : rows) {
    for (ProgramRow& row : own) byLine[row.line].emplace_back(group.first ? nullptr : &group.second, &row);
  }
  std::map<const ProgramRow*, size_t> turns;
  const auto note = [&](const StepSpan& span, const RoundSpan* round) {
    std::vector<ProgramRow*> alike;
    for (const auto& [owner, row] : byLine[span.line]) {
      if (row->name == span.name && (owner == nullptr || *owner == span.robot)) alike.push_back(row);
    }
    // A run tells steps apart only by line and name. Those of one list take turns.
    const auto isSibling = [&](const ProgramRow* row) { return parentOf(row->path) == parentOf(alike[0]->path); };
    if (alike.size() > 1 && std::ranges::all_of(alike, isSibling) && (round == nullptr || !isLoop(span.name)))
      alike = {alike[turns[alike[0]]++ % alike.size()]};
    for (ProgramRow* row : alike) {
      if (row->span != nullptr && span.start > document.playback.time + 1e-9) continue;
      row->span = &span;
      row->round = round;
    }
    return !alike.empty();
  };
  for (const RoundSpan& round : summary.rounds) note(round.span, &round);
  std::vector<const StepSpan*> unwritten;
  for (const StepSpan& span : summary.steps) {
    if (!note(span, nullptr)) unwritten.push_back(&span);
  }
  constexpr size_t kMostUnwritten = 500;
  unwritten.resize(std::min(unwritten.size(), kMostUnwritten));
  for (const StepSpan* span : unwritten) {
    std::vector<ProgramRow>& own = rows[{false, span->robot}];
    own.push_back({.id = fmt::format("step/{}/{}/{}", span->robot, span->line, own.size()),
                   .name = span->name,
                   .phrase = {span->name},
                   .line = span->line,
                   .span = span});
  }
  return rows;
}

std::string roundText(const RoundSpan& round) {
  return round.rounds > 0 ? fmt::format("round {} of {}", round.round + 1, round.rounds)
                          : fmt::format("round {}", round.round + 1);
}

}  // namespace workcell
