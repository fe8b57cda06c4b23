#include "formats/sdf/model_finder.hpp"

#include <fmt/format.h>

#include <charconv>

#include "core/text.hpp"
#include "formats/loose_path.hpp"
#include "formats/sdf/sdf_values.hpp"

namespace workcell {
namespace {

std::string environmentValue(const char* variable) {
  const char* value = std::getenv(variable);
  return value == nullptr ? "" : value;
}

std::string withoutPercentEscapes(const std::string& uri) {
  std::string plain;
  for (size_t i = 0; i < uri.size(); ++i) {
    const char* digits = uri.data() + i + 1;
    unsigned char code = 0;
    const bool escaped =
        uri[i] == '%' && i + 2 < uri.size() && std::from_chars(digits, digits + 2, code, 16).ptr == digits + 2;
    plain += escaped ? static_cast<char>(code) : uri[i];
    i += escaped ? 2 : 0;
  }
  return plain;
}

size_t elementsIn(const XmlElement& element) {
  size_t count = 1 + element.text.size() / 256;
  for (const XmlElement& child : element.children) count += elementsIn(child);
  return count;
}

/// Gazebo's own ground and sun, which a scene has anyway.
bool isStockScenery(const std::string& name) {
  const std::string lower = lowerCase(name);
  return lower == "sun" || lower == "ground_plane" || lower == "ground plane";
}

}  // namespace

Path sdfFileOf(const Path& modelOrFile) {
  if (std::error_code ignored; !std::filesystem::is_directory(modelOrFile, ignored)) return modelOrFile;
  std::string newest = "model.sdf";
  if (const std::optional<Path> config = findLoosely(modelOrFile, "model.config")) {
    const XmlElement root = readXml(*config);
    std::pair<size_t, std::string> latest;
    for (const XmlElement* sdf : root.all("sdf")) {
      const std::string version = sdf->attribute("version").value_or("");
      if (std::pair(version.size(), version) < latest) continue;  // 1.10 comes after 1.9
      latest = {version.size(), version};
      newest = trim(sdf->text);
    }
  }
  return findLoosely(modelOrFile, newest).value_or(modelOrFile / newest);
}

ModelFinder::ModelFinder(const Path& sdfFile, const std::vector<Path>& modelPaths)
    : folders_(modelPaths), packages_(sdfFile, {}) {
  for (const Path& folder : modelPaths) {
    if (std::error_code ignored; !std::filesystem::is_directory(folder, ignored))
      throw InputError(fmt::format("the model path '{}' is not a folder", folder.string()));
  }
  for (const char* variable : {"GAZEBO_MODEL_PATH", "GZ_SIM_RESOURCE_PATH", "IGN_GAZEBO_RESOURCE_PATH", "SDF_PATH"}) {
    for (const std::string& folder : split(environmentValue(variable), ':')) {
      if (!folder.empty()) folders_.emplace_back(folder);
    }
  }
  const Path own = std::filesystem::absolute(sdfFile).lexically_normal().parent_path();
  folders_.insert(folders_.end(), {own, own / "models", own.parent_path(), own.parent_path() / "models",
                                   Path(environmentValue("HOME")) / ".gazebo/models", "/usr/share/gazebo-11/models"});
}

std::optional<Path> ModelFinder::findModel(const std::string& name, const std::string& inside,
                                           const Path& userFolder) const {
  std::vector<Path> folders = folders_;
  folders.push_back(userFolder.parent_path());
  for (const Path& folder : folders) {
    // A model path may also be the model's own folder.
    const bool isModel = (folder / "").parent_path().filename() == name;
    if (auto found = findLoosely(folder, inside.empty() ? name : name + '/' + inside)) return found;
    if (auto found = isModel ? findLoosely(folder, inside) : std::nullopt) return found;
  }
  return std::nullopt;
}

// As in https://HOST/1.0/OWNER/models/NAME/VERSION/files/PATH, which Gazebo keeps under ~/.gz/fuel once it has it.
std::optional<Path> ModelFinder::findDownloaded(const std::string& url, const Path& userFolder) const {
  const std::vector<std::string> parts = split(url, '/');
  const auto models = std::ranges::find(parts, "models");
  if (models - parts.begin() < 4 || models + 1 == parts.end()) return std::nullopt;
  const auto files = std::find(models, parts.end(), "files");
  const std::string inside = files == parts.end() ? "" : join({files + 1, parts.end()}, "/");
  if (auto found = findModel(models[1], inside, userFolder)) return found;
  for (const char* cache : {".gz/fuel", ".ignition/fuel"}) {
    const auto model =
        findLoosely(Path(environmentValue("HOME")) / cache, join({parts[2], models[-1], "models", models[1]}, "/"));
    const std::vector<Path> versions = model ? folderEntries(*model) : std::vector<Path>();
    if (!versions.empty()) return inside.empty() ? versions.back() : findLoosely(versions.back(), inside);
  }
  return std::nullopt;
}

std::optional<Path> ModelFinder::find(const std::string& written, const XmlElement& user) {
  const std::string uri = withoutPercentEscapes(written);
  const Path userFolder = std::filesystem::absolute(user.where.file).lexically_normal().parent_path();
  const size_t colon = uri.find("://");
  const std::string scheme = colon == std::string::npos ? "file" : uri.substr(0, colon);
  const std::string path = colon == std::string::npos ? uri : uri.substr(colon + 3);
  if (path.empty()) return std::nullopt;
  if (scheme.starts_with("http")) return findDownloaded(uri, userFolder);
  const std::string name = path.substr(0, path.find('/'));
  const std::string inside = path.substr(std::min(name.size() + 1, path.size()));
  if (auto found = scheme == "file" ? findLoosely(userFolder, path) : std::nullopt) return found;
  if (auto found = name.empty() ? std::nullopt : findModel(name, inside, userFolder)) return found;
  // A ROS package may stand for a model, as where a URDF was converted.
  const auto package = scheme == "package" ? packages_.findPackage(name) : std::nullopt;
  return package ? findLoosely(*package, inside) : std::nullopt;
}

XmlElement ModelFinder::included(const XmlElement& include, Omissions& omissions) {
  constexpr size_t kMostElements = 1'000'000;
  const std::string uri = sdfText(include, "uri");
  if (uri.empty()) include.fail("this <include> needs a <uri>");
  const std::string stem =
      Path(withoutPercentEscapes(uri.substr(0, uri.find_last_not_of('/') + 1))).filename().string();
  XmlElement model{.name = "model", .attributes = {{"name", stem}}, .where = include.where};
  const std::string name = sdfText(include, "name");
  if (const std::optional<Path> found = find(uri, include)) {
    const Path file = sdfFileOf(*found);
    if (!files_.contains(file)) {
      std::error_code ignored;
      files_[file] = std::filesystem::exists(file, ignored) ? readXml(file) : XmlElement();
    }
    if (const XmlElement* own = files_[file].child("model")) {
      if ((elements_ += elementsIn(*own)) > kMostElements)
        include.fail(fmt::format("the limit is {} elements in all that is included", kMostElements));
      model = *own;
    } else if (!isStockScenery(stem)) {
      omissions.add(include.where, name, fmt::format("'{}' holds no SDF model, and is left out", uri));
    }
  } else if (!isStockScenery(stem)) {
    omissions.add(include.where, name,
                  fmt::format("'{}' is not on this computer, and is left out; name its folder with --model-path", uri));
  }
  if (!name.empty()) model.set("name", name);
  if (include.child("placement_frame") != nullptr && !model.children.empty())
    model.set("placement_frame", sdfText(include, "placement_frame"));
  for (const XmlElement& child : include.children) {
    if (child.name != "pose" && child.name != "static" && child.name != "plugin") continue;
    if (child.name != "plugin")
      std::erase_if(model.children, [&](const XmlElement& own) { return own.name == child.name; });
    model.children.push_back(child);
  }
  return model;
}

void ModelFinder::expandIncludes(XmlElement& scope, Omissions& omissions, int depth) {
  constexpr int kDeepest = 32;
  if (depth > kDeepest)
    scope.fail(fmt::format("the limit is {} models within each other; does one include itself?", kDeepest));
  std::vector<XmlElement> merged;
  for (XmlElement& child : scope.children) {
    const bool merges = child.name == "include" && child.attribute("merge") == "true";
    if (child.name == "include") child = included(child, omissions);
    if (child.name == "model") expandIncludes(child, omissions, depth + 1);
    if (!merges) continue;
    // What is merged keeps its own model here, and lends its frames' names to the scope.
    for (const XmlElement& member : child.children) {
      if (member.name != "link" && member.name != "frame" && member.name != "joint") continue;
      merged.push_back(
          {"frame", {{"name", sdfName(member)}, {"attached_to", sdfName(child) + "::" + sdfName(member)}}});
    }
  }
  scope.children.insert(scope.children.end(), merged.begin(), merged.end());
}

}  // namespace workcell
