#include "core/data_folder.hpp"

#include <dlfcn.h>
#include <fmt/format.h>
#include <link.h>

#include <algorithm>

#include "core/diagnostic.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

Path folderOf(Builtin kind) {
  if (kind == Builtin::Scene) return dataFolder() / "scenes";
  return dataFolder() / (kind == Builtin::Robot ? "robots" : "assets");
}

/// The program or the shared library that this code is a part of.
Path ownBinary() {
  Dl_info info;
  link_map* loaded = nullptr;
  dladdr1(reinterpret_cast<void*>(&ownBinary), &info, reinterpret_cast<void**>(&loaded), RTLD_DL_LINKMAP);
  std::error_code ignored;
  return std::filesystem::canonical(loaded == nullptr || *loaded->l_name == 0 ? "/proc/self/exe" : loaded->l_name,
                                    ignored);
}

}  // namespace

const Path& dataFolder() {
  static const Path folder = [] {
    std::error_code ignored;
    const Path installed = ownBinary().parent_path().parent_path() / "share" / "workcell";
    return std::filesystem::is_directory(installed / "robots", ignored) ? installed : Path(WORKCELL_SOURCE_DIR);
  }();
  return folder;
}

std::optional<Path> findBuiltin(Builtin kind, std::string_view name) {
  if (name.find_first_of("/.") != std::string_view::npos) return std::nullopt;
  const Path file =
      folderOf(kind) / (kind == Builtin::Scene ? fmt::format("{}.yaml", name) : fmt::format("{0}/{0}.urdf", name));
  std::error_code ignored;
  return std::filesystem::is_regular_file(file, ignored) ? std::optional(file) : std::nullopt;
}

std::vector<std::string> builtinNames(Builtin kind) {
  std::vector<std::string> names;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folderOf(kind), ignored)) {
    const std::string name = entry.path().stem().string();
    if (findBuiltin(kind, name) && std::ranges::count(names, name) == 0) names.push_back(name);
  }
  std::ranges::sort(names);
  return names;
}

Path findBuiltinOrFile(Builtin kind, const std::string& nameOrPath, const Path& folder) {
  if (const auto builtin = findBuiltin(kind, nameOrPath)) return *builtin;
  std::string portable = nameOrPath;
  std::ranges::replace(portable, '\\', '/');
  Path file = folder / portable;
  std::error_code ignored;
  if (std::filesystem::exists(file, ignored)) return file;
  if (portable.find_first_of("/.") != std::string::npos) {
    throw InputError(fmt::format("there is no file '{}'", file.string()));
  }
  throw InputError(
      fmt::format("'{}' is neither a built-in nor a file{}", nameOrPath, suggestion(nameOrPath, builtinNames(kind))));
}

}  // namespace workcell
