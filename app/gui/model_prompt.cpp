#include "gui/model_prompt.hpp"

#include "core/text.hpp"
#include "formats/xml.hpp"
#include "formats/yaml/yaml_writer.hpp"
#include "scene_file/edit/scene_edits.hpp"

namespace workcell {
namespace {

std::vector<ModelPrompt::Argument> declaredArguments(const Path& file) {
  std::vector<ModelPrompt::Argument> arguments;
  try {
    const XmlElement root = readXml(file);
    for (const XmlElement* each : root.all("xacro:arg"))
      arguments.push_back({each->required("name"), each->attribute("default").value_or("")});
  } catch (const InputError&) {
    return {};
  }
  return arguments;
}

}  // namespace

LoadOptions ModelPrompt::options() const {
  LoadOptions options;
  for (const std::string& folder : split(packagePath, ':')) {
    if (!folder.empty()) options.packagePaths.emplace_back(folder);
  }
  for (const Argument& argument : arguments) {
    if (!trim(argument.value).empty()) options.args[argument.name] = trim(argument.value);
  }
  return options;
}

std::optional<ModelPrompt> promptForModel(const Path& file, const std::string& problem, const LoadOptions& given) {
  if (!hasEnding(file, ".xacro") && !hasEnding(file, ".urdf")) return std::nullopt;
  ModelPrompt prompt{file, problem, declaredArguments(file)};
  const auto named = [&](const std::string& name) -> ModelPrompt::Argument& {
    const auto found = std::ranges::find(prompt.arguments, name, &ModelPrompt::Argument::name);
    return found != prompt.arguments.end() ? *found : *prompt.arguments.insert(prompt.arguments.begin(), {name});
  };
  for (const auto& [name, value] : given.args) named(name).value = value;
  // An included file may ask for more, which only the message tells.
  for (const std::string& word : words(problem)) {
    if (const size_t end = word.find(":=VALUE"); end != std::string::npos) named(word.substr(0, end));
  }
  std::ranges::stable_sort(prompt.arguments, {}, [&](const ModelPrompt::Argument& it) {
    return problem.find(' ' + it.name + ":=") == std::string::npos;
  });
  prompt.packagePath = join({given.packagePaths.begin(), given.packagePaths.end()}, ":");
  const bool lacksPackage = problem.find("package") != std::string::npos;
  return prompt.arguments.empty() && !lacksPackage ? std::nullopt : std::optional(prompt);
}

YamlNode robotEntry(const std::string& model, const LoadOptions& options, const Path& folder) {
  YamlNode entry = yamlMap({{"model", yamlScalar(model)}});
  YamlNode args = yamlMap();
  for (const auto& [name, value] : options.args) args.items.emplace_back(yamlScalar(value)).key = name;
  if (!args.items.empty()) entry.items.emplace_back(args).key = "args";
  YamlNode folders = yamlList();
  for (const Path& path : options.packagePaths)
    folders.items.push_back(
        yamlScalar(folder.empty() ? std::filesystem::absolute(path).string() : pathFrom(folder, path)));
  if (!folders.items.empty()) entry.items.emplace_back(folders).key = "package_path";
  return entry;
}

}  // namespace workcell
