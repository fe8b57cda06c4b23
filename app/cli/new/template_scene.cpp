#include "cli/new/template_scene.hpp"

#include "core/data_folder.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/scene_file.hpp"
#include "simulation/simulation.hpp"

namespace workcell {

std::string templateText(const std::string& name) { return readText(dataFolder() / "scenes" / "templates" / name); }

void useModel(YamlText& scene, const std::string& name, const RobotOptions& model, const Path& file) {
  const YamlPath robot{"robots", name};
  const auto written = [&](const Path& path) {
    return yamlScalar(path.is_absolute() ? path.string() : pathFrom(file.parent_path(), path));
  };
  const Path source = findBuiltinOrFile(Builtin::Robot, model.robot);
  setField(scene, robot / "model",
           findBuiltin(Builtin::Robot, model.robot) ? yamlScalar(model.robot) : written(source));
  if (model.tipName) setField(scene, robot / "tip", yamlScalar(*model.tipName));
  const LoadOptions options = model.loadOptions();
  for (const Path& folder : options.packagePaths) insertItem(scene, robot / "package_path", SIZE_MAX, written(folder));
  for (const auto& [key, value] : options.args) setField(scene, robot / "args" / key, yamlScalar(value));
}

RobotSpec robotOf(YamlText scene, const Path& file) {
  scene.remove({"programs"});
  return parseScene(scene.text(), file).robots.at(0);
}

double toCentimetres(double length) {
  return std::max(1.0, std::round(std::abs(length) * 100)) / std::copysign(100, length);
}

void setList(YamlText& scene, const std::string& dotted, const VecX& values) {
  const std::span<const double> numbers(values.data(), values.size());
  setNumbers(scene, parseSetting(dotted + '=', {}).path, numbers, numbers);
}

std::optional<Failure> failureOf(const std::string& text, const Path& file) {
  return Simulation(parseScene(text, file)).run().failure;
}

}  // namespace workcell
