#include "gui/editor/detour.hpp"

#include "scene_file/scene_file.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

/// `settings` is the path of the map under the step's name.
void planInstead(YamlText& scene, const YamlPath& settings) {
  if (scene.root().at(settings / "via") != nullptr) scene.remove(settings / "via");
  scene.renameKey(settings, "move");
}

ptrdiff_t timesDone(const std::vector<StepSpan>& steps, int line, const std::string& name) {
  return std::ranges::count_if(steps,
                               [&](const StepSpan& it) { return it.line == line && it.name == name && !it.running; });
}

bool getsPast(const std::string& text, const Path& file, const YamlPath& settings, int line, ptrdiff_t times,
              const std::function<bool()>& wanted) {
  constexpr int kStepsBetweenLooks = 200;
  try {
    YamlText edited(text, file.string());
    planInstead(edited, settings);
    Simulation trial(parseScene(edited.text(), file));
    for (bool running = true; running && wanted();) {
      for (int i = 0; running && i < kStepsBetweenLooks; ++i) running = trial.step();
      if (timesDone(trial.steps(), line, "move") > times) return true;
    }
  } catch (const InputError&) {
    return false;  // it has a key that a planned move does not take
  }
  return false;
}

}  // namespace

void tryDetour(Session& session) {
  const Editor& editor = *session.editor;
  const Summary& summary = session.document->recording.summary;
  const Failure& failure = summary.failure.value();
  const bool ofTheWay =
      failure.cause == Cause::NoPath || failure.cause == Cause::Collision || failure.cause == Cause::OutOfReach;
  if (!ofTheWay || editor.text.problem()) return;
  for (const StepEntry& step : editor.steps()) {
    const std::string name = stepName(*editor.text.root().at(step.path));
    if (step.line != failure.line || !name.starts_with("move_")) continue;
    const ptrdiff_t times = timesDone(summary.steps, step.line, name) + timesDone(summary.steps, step.line, "move");
    session.background.start([&background = session.background, target = std::weak_ptr(session.document),
                              text = editor.text.text(), file = editor.text.file(), settings = step.path / name,
                              line = step.line, times](const std::stop_token& stop) {
      if (!getsPast(text, file, settings, line, times, [&] { return !stop.stop_requested() && !target.expired(); }))
        return;
      background.post([target, settings] {
        if (const auto document = target.lock()) document->detour = settings;
      });
    });
  }
}

void takeDetour(Session& session) {
  const YamlPath settings = session.document->detour.value();
  session.edit("Plan a way round", {[settings](YamlText& scene) { planInstead(scene, settings); }},
               [&session, settings] { session.choose(parentOf(settings)); });
}

}  // namespace workcell
