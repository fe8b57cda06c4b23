#include "formats/xacro/context.hpp"

#include <fmt/format.h>
#include <fnmatch.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "core/text.hpp"
#include "formats/loose_path.hpp"
#include "formats/xacro/yaml_value.hpp"

namespace workcell::xacro {
namespace {

std::string printed(const Arguments& arguments) {
  std::vector<std::string> pieces;
  for (const Value& value : arguments.positional) pieces.push_back(value.str());
  return join(pieces, " ");
}

Value tokensOf(const Arguments& arguments) {
  std::string text = arguments[0].text();
  const std::string separators = arguments.optional(1, "sep", std::string(",; ")).text();
  std::ranges::replace_if(
      text, [&](char c) { return separators.find(c) != std::string::npos; }, '\n');
  List tokens;
  for (const std::string& token : split(text, '\n')) {
    if (!token.empty()) tokens.items.emplace_back(token);
  }
  return tokens;
}

}  // namespace

Context::Context(const std::map<std::string, std::string>& args, PackageFinder& packages, Warnings& warnings)
    : given_(args), packages_(packages), warnings_(warnings) {}

void Context::declareArgument(const std::string& name, const std::optional<std::string>& fallback) {
  mentioned_.insert(name);
  if (fallback && !given_.contains(name)) defaults_.emplace(name, *fallback);
}

std::optional<std::string> Context::findArgument(const std::string& name) {
  const auto& source = given_.contains(name) ? given_ : defaults_;
  if (!source.contains(name)) return std::nullopt;
  mentioned_.insert(name);
  return source.at(name);
}

std::string Context::argument(const std::string& name) {
  if (const auto value = findArgument(name)) return *value;
  throw InputError(
      fmt::format("the argument '{0}' has no value; give it with --arg {0}:=VALUE, or args in a scene", name));
}

void Context::warnOfUnusedArguments() {
  for (const auto& [name, value] : given_) {
    if (mentioned_.contains(name)) continue;
    warn(
        fmt::format("the file has no argument '{}'{}", name, suggestion(name, {mentioned_.begin(), mentioned_.end()})));
  }
}

void Context::warn(const std::string& message) {
  constexpr size_t kMostWarnings = 100;
  const std::string warning = describe(where, message);
  if (warnings_.size() < kMostWarnings && std::ranges::count(warnings_, warning) == 0) warnings_.push_back(warning);
}

Path Context::findFile(const std::string& reference) {
  constexpr size_t kUnitsPerSearch = 20'000;
  budget.spend(kUnitsPerSearch);
  try {
    return packages_.findFile(reference, {openFiles.back().parent_path(), Path(where.file).parent_path()});
  } catch (const InputError& error) {
    std::string cause = error.cause();
    for (const auto& [name, value] : defaults_) {
      if (value.empty() || value.find('/') != std::string::npos) continue;
      if (reference.find("/" + value + "/") == std::string::npos && Path(reference).stem() != value) continue;
      cause += fmt::format("; '{1}' is the default of the argument '{0}', which --arg {0}:=VALUE sets", name, value);
    }
    throw InputError(cause);
  }
}

std::vector<Path> Context::findFiles(const std::string& pattern) {
  constexpr size_t kUnitsPerEntry = 500;
  const size_t wildcard = pattern.find_first_of("*?[");
  std::error_code ignored;
  if (wildcard == std::string::npos || std::filesystem::exists(pattern, ignored)) return {findFile(pattern)};
  const size_t fixed = pattern.find_last_of("/\\", wildcard) + 1;
  std::vector<Path> files{findFile(pattern.substr(0, fixed) + ".")};
  for (const Path& part : portablePath(pattern.substr(fixed))) {
    for (const Path& folder : std::exchange(files, {})) {
      budget.spend(kUnitsPerEntry);
      if (std::filesystem::exists(folder / part, ignored)) {
        files.push_back(folder / part);
        continue;
      }
      for (const Path& entry : folderEntries(folder)) {
        budget.spend(kUnitsPerEntry);
        if (fnmatch(part.c_str(), entry.filename().c_str(), FNM_PERIOD) == 0) files.push_back(entry);
      }
    }
  }
  if (files.empty()) warn("no file matches " + pattern);
  return files;
}

std::string Context::command(const std::string& name, const std::vector<std::string>& operands) {
  if (name == "dirname") return std::filesystem::absolute(where.file).parent_path().string();
  if (name == "cwd") return std::filesystem::current_path().string();
  const std::vector<std::string> known{"arg", "find", "find-pkg-share", "env", "optenv", "eval", "dirname", "cwd"};
  if (std::ranges::count(known, name) == 0) {
    throw InputError(fmt::format("$({:.60}) is not supported{}", name, suggestion(name, known)));
  }
  if (operands.empty()) throw InputError(fmt::format("$({}) needs a name", name));
  if (name == "arg") return argument(join(operands, " "));
  if (name.starts_with("find")) {
    // A missing package matters only once a file of it is needed, and simulator plug-ins name many that are not.
    const std::string package = join(operands, " ");
    return packages_.findPackage(package).value_or("package://" + package).string();
  }
  if (const char* value = std::getenv(operands[0].c_str())) return value;
  if (name == "env") throw InputError(fmt::format("the environment variable '{}' is not set", operands[0]));
  return join({operands.begin() + 1, operands.end()}, " ");
}

Value Context::loadYaml(const std::string& reference) {
  constexpr size_t kUnitsPerByte = 10;
  const Path file = findFile(reference);
  const std::string text = readText(file);
  budget.spend(kUnitsPerByte * text.size());
  return valueFromYaml(parseYaml(text, file.string(), YamlDialect::Ros), budget);
}

std::optional<Value> Context::function(const std::string& name) {
  using Args = const Arguments&;
  const bool qualified = name.starts_with("xacro.");
  const std::string bare = qualified ? name.substr(6) : name;
  if (bare == "load_yaml") return Function{name, 1, [this](Args a) { return loadYaml(a[0].text()); }};
  if (bare == "dotify") return Function{name, 1, [](Args a) { return a[0]; }};
  if (bare == "abs_filename") {
    return Function{name, 1, [this](Args a) { return (Path(command("dirname", {})) / a[0].text()).string(); }};
  }
  if (bare == "arg" || name == "find" || name == "env" || name == "optenv") {
    return Function{name, 2, [this, bare](Args a) { return command(bare, words(printed(a))); }};
  }
  if (!qualified) return std::nullopt;
  if (bare == "tokenize") return Function{name, 2, tokensOf, {"sep"}};
  if (bare == "fatal") return Function{name, SIZE_MAX, [](Args a) -> Value { throw InputError(printed(a)); }};
  const bool warns = bare == "warning" || bare == "error";
  if (!warns && bare != "message" && bare != "print_location") return std::nullopt;
  const auto report = [this, warns](Args a) {
    if (warns) warn(printed(a));
    return std::string();
  };
  return Function{name, SIZE_MAX, report, {"*"}};
}

}  // namespace workcell::xacro
