#include "api/for_python.hpp"

#include "api/boundary.hpp"
#include "api/live_window.hpp"
#include "api/robot_model.hpp"
#include "core/text.hpp"
#include "derive/writers.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/declarations.hpp"

namespace workcell::v1::internal {
namespace {

std::string kindOfKey(const Declared& key) {
  using enum Declared::Kind;
  static const std::map<Declared::Kind, std::string> kinds{
      {Flag, "flag"},     {Count, "count"},    {Number, "number"},   {Speed, "number"},  {Text, "text"},
      {Color, "numbers"}, {Vector, "numbers"}, {Numbers, "numbers"}, {Joints, "joints"}, {List, "list"}};
  if (key.meaning == Meaning::File && key.kind == Text) return "path";
  if (key.meaning == Meaning::Expression) return "number";
  if (key.meaning == Meaning::Argument) return "any";
  return kinds.contains(key.kind) ? kinds.at(key.kind) : "map";
}

std::string recordInWords(const DeclaredRecord& record) {
  if (record.isChoice) return record.title;
  std::vector<std::string> keys;
  for (const Declared& field : record.fields) keys.push_back(field.key);
  return "dict of " + join(keys);
}

}  // namespace

std::vector<StepKind> stepKinds() {
  std::vector<StepKind> kinds;
  for (const Declared& step : (*std::ranges::find(declaredRecords(), "step", &DeclaredRecord::title))->fields) {
    StepKind& kind = kinds.emplace_back(StepKind{step.key, step.help, {}, step.record->shorthand});
    for (const Declared& key : step.record->fields) {
      kind.keys.push_back({key.key, key.help, valueInWords(key, recordInWords),
                           key.fallback.isNull() ? "" : flowText(key.fallback), kindOfKey(key), key.required});
    }
  }
  return kinds;
}

std::string sympySource(const Robot& robot, const std::string& parts) {
  return translatingErrors([&] {
    const RobotModel& model = RobotModel::of(robot);
    DeriveOptions options{.tip = robot.tip()};
    if (!parts.empty()) options.parts = parseDerivedParts(parts);
    for (size_t i = 0; i < 3; ++i) options.gravity.at(i) = Formula::of(-model.root.acceleration.data()[i]);
    if (!model.source) return workcell::sympySource(derive(model.robot, options));
    // From its file, so that a DH table keeps its frames and its symbols.
    const auto& [file, given] = *model.source;
    options.load = {given.packagePath, given.args};
    if (given.tip.empty()) options.tip.reset();
    return workcell::sympySource(file.string(), options);
  });
}

std::filesystem::path program() { return programFile(); }

}  // namespace workcell::v1::internal
