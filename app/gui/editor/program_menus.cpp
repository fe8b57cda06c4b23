#include <fmt/format.h>

#include "formats/yaml/yaml_writer.hpp"
#include "gui/editor/actions.hpp"
#include "gui/editor/editor_panels.hpp"
#include "gui/editor/placing.hpp"

namespace workcell {

void drawStepMenu(Session& session) {
  const std::string owner = programOwner(session);
  const std::string tip = owner.empty() ? "Add a robot first" : "A step for " + owner + ", after the chosen one";
  if (!headingMenu("add step", "Step", tip, !owner.empty())) return;
  for (const Declared& kind : declaredAt({}, {"programs", owner, "0"})->record->fields) {
    const bool callsNothing =
        kind.record->fields[0].meaning == Meaning::Routine && session.document->scene->routines->empty();
    if (!callsNothing && helpedMenuItem(kind.key, kind.help)) addStep(session, kind);
  }
  ImGui::EndPopup();
}

void drawExpectationMenu(Session& session) {
  if (!headingMenu("add expectation", "Add", "What must be true for the run to pass")) return;
  const Document& document = *session.document;
  const std::vector<std::string> names = likelyNames(session);
  const auto written = [&](const std::string& text) { addExpectation(session, parseYamlValue(text)); };
  if (!names.empty()) {
    const std::string name = scalarText(names[0]);
    if (helpedMenuItem(names[0] + " ends where it does now", "At the end of the present run")) {
      const Pose last =
          framePose(document, *session.editor, Moment(document.recording, document.end()), names[0]).value_or(Pose());
      written(fmt::format("{{object: {}, at: {{xyz: {}}}, within: 2 mm}}", name, flowText(poseValue(last).items[0])));
    }
    if (menuItem(names[0] + " rests on something")) written(fmt::format("{{object: {}, resting_on: floor}}", name));
    if (menuItem(names[0] + " is inside something")) {
      written(fmt::format("{{object: {}, inside: {}}}", name, scalarText(names.back())));
    }
    if (menuItem(names[0] + " stays where it is")) written(fmt::format("{{object: {}, stays_within: 2 mm}}", name));
    for (const PatternSpec& pattern : document.scene->patterns) {
      // Copies, and the parts of a source, are named with a number at the end.
      const std::string all = names[0].substr(0, names[0].find_last_not_of("0123456789") + 1) + '*';
      if (menuItem(all + " fill " + pattern.name.text))
        written(fmt::format("{{object: {}, fills: {}, within: 5 mm}}", scalarText(all), scalarText(pattern.name.text)));
    }
  }
  const std::vector<Channel>& channels = document.recording.header().channels;
  if (!channels.empty() && menuItem("A signal stays in a range")) {
    written(fmt::format("{{signal: {}, between: [-10, 10]}}", scalarText(channels[0].name)));
  }
  if (menuItem("The cycle is short enough"))
    written(fmt::format("{{cycle_time: {{max: {} s}}}}", std::floor(document.end()) + 1));
  ImGui::EndPopup();
}

}  // namespace workcell
