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

/// Each row's first run after the playhead.
using NextRuns = std::map<const ProgramRow*, std::pair<const StepSpan*, const RoundSpan*>>;

/// A step inside another has run in the present round only if it started after that round began, and after the steps
/// above it ended. Any other gets its next run.
void dropEarlierRounds(std::vector<ProgramRow>& rows, NextRuns& next, const Playback& playback) {
  std::vector<double> notBefore;  // by depth
  for (ProgramRow& row : rows) {
    notBefore.resize(row.depth + 1);
    if (row.depth > 0 && row.span != nullptr && row.span->start < notBefore.back())
      std::tie(row.span, row.round) = next[&row];
    const bool begun = row.span != nullptr && playback.hasReached(row.span->start);
    if (begun) notBefore.back() = row.span->end;
    notBefore.push_back(begun ? row.span->start : kInfinity);
  }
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
  NextRuns next;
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
      if (!document.playback.hasReached(span.start)) {
        next.try_emplace(row, &span, round);
        if (row->span != nullptr) continue;
      }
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
  for (auto& [group, own] : rows) dropEarlierRounds(own, next, document.playback);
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
