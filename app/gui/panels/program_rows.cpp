#include "gui/panels/program_rows.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/yaml/yaml_writer.hpp"

namespace workcell {
namespace {

std::string withoutBraces(std::string_view text) {
  return std::string(text.starts_with('{') && text.ends_with('}') ? text.substr(1, text.size() - 2) : text);
}

/// What follows the step's name on its line.
std::string argumentsOn(const std::vector<std::string>& lines, int line, const std::string& name) {
  if (line < 1 || line > std::ssize(lines)) return {};
  const std::string text = lines[line - 1].substr(0, lines[line - 1].find(" #"));
  const size_t at = text.find(name + ":");
  return at == std::string::npos ? "" : withoutBraces(trim(std::string_view(text).substr(at + name.size() + 1)));
}

/// Its settings, without the steps inside it.
std::string argumentsOf(const YamlNode& step) {
  if (step.items.empty() || step.items[0].isNull()) return {};
  const YamlNode& settings = step.items[0];
  if (!settings.isMap()) return settings.isScalar() ? settings.text : flowText(settings);
  std::vector<std::string> pieces;
  for (const YamlNode& field : settings.items) {
    if (field.key != "steps" && field.key != "then" && field.key != "else")
      pieces.push_back(field.key + ": " + (field.isScalar() ? field.text : flowText(field)));
  }
  return join(pieces);
}

/// By whether it is a routine, and its name.
using Groups = std::map<std::pair<bool, std::string>, std::vector<ProgramRow>>;

Groups writtenRows(const Editor& editor) {
  Groups groups;
  std::vector<YamlPath> around;
  for (const StepEntry& step : editor.steps()) {
    const auto holds = [&](const YamlPath& outer) {
      return outer.size() < step.path.size() && std::equal(outer.begin(), outer.end(), step.path.begin());
    };
    while (!around.empty() && !holds(around.back())) around.pop_back();
    const YamlNode& node = *editor.text.root().at(step.path);
    std::vector<ProgramRow>& rows = groups[{step.path[0] == "routines", step.path[1]}];
    std::string id = fmt::format("step/{}/{}", step.path[1], step.line);
    if (std::ranges::count(rows, step.line, &ProgramRow::line) > 0) id += fmt::format("/{}", rows.size());
    const bool startsElse = !around.empty() && (step.path.back() == "else" ||
                                                (step.path.back() == "0" && parentOf(step.path).back() == "else"));
    rows.push_back({id, stepName(node), argumentsOf(node), step.line, step.path, around.size(), startsElse});
    around.push_back(step.path);
  }
  return groups;
}

Groups recordedRows(const Recording& recording) {
  const std::vector<std::string> lines = split(recording.header().sceneText, '\n');
  std::map<std::pair<std::string, int>, std::string> names;
  for (const StepSpan& span : recording.summary.steps) names[{span.robot, span.line}] = span.name;
  Groups groups;
  for (const auto& [place, name] : names) {
    const auto& [owner, line] = place;
    groups[{false, owner}].push_back(
        {fmt::format("step/{}/{}", owner, line), name, argumentsOn(lines, line, name), line});
  }
  return groups;
}

}  // namespace

std::vector<ProgramRows> programRows(const Session& session) {
  const Document& document = *session.document;
  Groups groups = session.editor ? writtenRows(*session.editor) : recordedRows(document.recording);
  std::map<int, std::vector<std::pair<const std::string*, ProgramRow*>>> byLine;
  for (auto& [group, rows] : groups) {
    for (ProgramRow& row : rows) byLine[row.line].emplace_back(group.first ? nullptr : &group.second, &row);
  }
  for (const StepSpan& span : document.recording.summary.steps) {
    for (const auto& [owner, row] : byLine[span.line]) {
      if (row->name != span.name || (owner != nullptr && *owner != span.robot)) continue;
      if (row->span == nullptr || span.start <= document.playback.time + 1e-9) row->span = &span;
    }
  }
  std::vector<ProgramRows> all;
  for (auto& [group, rows] : groups) all.push_back({(group.first ? "routine " : "") + group.second, std::move(rows)});
  return all;
}

}  // namespace workcell
