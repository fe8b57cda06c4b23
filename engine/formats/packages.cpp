#include "formats/packages.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <deque>
#include <set>

#include "core/text.hpp"
#include "formats/loose_path.hpp"
#include "formats/xml.hpp"

namespace workcell {
namespace {

constexpr size_t kMostPackages = 64;
constexpr int kDeepestPackage = 4;
constexpr long kMostEntriesSearched = 20'000;

struct FileReference {
  std::string package;  ///< empty for a plain path
  std::string path;
};

FileReference parseReference(const std::string& written) {
  std::string text = portablePath(std::string(trim(written))).string();
  for (size_t at = 0; (at = text.find("%20", at)) != std::string::npos;) text.replace(at, 3, " ");
  if (text.starts_with("file://")) text.erase(0, 7);
  for (const std::string_view scheme : {"package://", "model://"}) {
    if (!text.starts_with(scheme)) continue;
    const size_t slash = std::min(text.find('/', scheme.size()), text.size());
    const size_t rest = std::min(text.find_first_not_of('/', slash), text.size());
    return {text.substr(scheme.size(), slash - scheme.size()), text.substr(rest)};
  }
  return {"", text};
}

bool isFolder(const Path& path) {
  std::error_code error;
  return std::filesystem::is_directory(path, error);
}

/// This folder and those above it, nearest first, without the root of the file system.
std::vector<Path> lineage(Path folder) {
  std::vector<Path> folders;
  for (; folder.has_relative_path(); folder = folder.parent_path()) folders.push_back(folder);
  return folders;
}

std::string declaredPackageName(const Path& folder) {
  std::error_code error;
  if (!std::filesystem::exists(folder / "package.xml", error)) return "";
  try {
    return std::string(trim(readXml(folder / "package.xml").requiredChild("name").text));
  } catch (const InputError&) {
    return "";  // the folder's own name still counts
  }
}

/// Keeps the best of the folders it is shown, and the first of equals.
class PackageSearch {
 public:
  explicit PackageSearch(std::string name) : name_(std::move(name)) {}

  bool settled() const { return match_ >= Match::NameAndContent; }
  const std::optional<Path>& best() const { return best_; }

  void consider(const Path& folder) {
    if (const Match match = matchOf(folder); match > match_) {
      match_ = match;
      best_ = folder;
    }
  }

  /// Breadth first, leaving out what an earlier call saw.
  void considerTree(const Path& root, long& entriesLeft) {
    std::deque<std::pair<Path, int>> queue{{root, 0}};
    for (; !queue.empty() && match_ != Match::Declared; queue.pop_front()) {
      const auto& [folder, depth] = queue.front();
      if (!seen_.insert(folder.string()).second) continue;
      consider(folder);
      if (depth == kDeepestPackage || entriesLeft <= 0 || settled()) continue;
      for (const Path& entry : folderEntries(folder)) {
        const std::string name = entry.filename().string();
        const bool generated = name.starts_with('.') || name == "build" || name == "log";
        if ((--entriesLeft > 0 || name == name_) && !generated && isFolder(entry)) queue.emplace_back(entry, depth + 1);
      }
    }
  }

 private:
  enum class Match { None, Name, NameAndContent, Declared };

  Match matchOf(const Path& folder) const {
    if (declaredPackageName(folder) == name_) return Match::Declared;
    if (folder.filename() != name_) return Match::None;
    const auto has = [&](const char* part) { return isFolder(folder / part); };
    return has("urdf") || has("meshes") || has("robots") || has("xacro") ? Match::NameAndContent : Match::Name;
  }

  std::string name_;
  Match match_ = Match::None;
  std::optional<Path> best_;
  std::set<std::string> seen_;
};

Path absoluteFolder(const Path& folder) {
  std::error_code error;
  return (std::filesystem::absolute(folder.empty() ? "." : folder, error) / "").lexically_normal().parent_path();
}

std::string pathList(const std::vector<Path>& paths) {
  std::vector<std::string> texts;
  for (const Path& path : paths) {
    const std::string text = path.lexically_normal().string();
    if (std::ranges::count(texts, text) == 0) texts.push_back(text);
  }
  return join(texts);
}

}  // namespace

PackageFinder::PackageFinder(const Path& robotFile, std::vector<Path> packagePaths)
    : folder_(absoluteFolder(robotFile.parent_path())), packagePaths_(std::move(packagePaths)) {
  for (Path& path : packagePaths_) {
    if (!isFolder(path)) throw InputError(fmt::format("the package path '{}' is not a folder", path.string()));
    path = absoluteFolder(path);
  }
}

std::vector<Path> PackageFinder::searchRoots() const {
  std::vector<Path> roots = packagePaths_;
  for (const auto& [variable, below] :
       {std::pair{"ROS_PACKAGE_PATH", ""}, {"AMENT_PREFIX_PATH", "share"}, {"COLCON_PREFIX_PATH", ""}}) {
    const char* value = std::getenv(variable);
    for (const std::string& path : split(value == nullptr ? "" : value, ':')) {
      if (!path.empty() && isFolder(Path(path) / below)) roots.push_back(absoluteFolder(Path(path) / below));
    }
  }
  return roots;
}

std::optional<Path> PackageFinder::findPackage(const std::string& name) {
  if (found_.contains(name)) return found_.at(name);
  if (name.empty()) return std::nullopt;
  if (found_.size() == kMostPackages) throw InputError(fmt::format("the limit is {} packages", kMostPackages));
  PackageSearch search(name);
  for (const Path& root : searchRoots()) {
    long entriesLeft = kMostEntriesSearched;
    if (!search.settled()) search.considerTree(root, entriesLeft);
  }
  if (search.best()) return found_[name] = search.best();
  for (const Path& folder : lineage(folder_)) search.consider(folder);
  // Each package that is missing halves the effort spent on the next, which keeps the total short.
  const auto misses = std::ranges::count_if(found_, [](const auto& entry) { return !entry.second; });
  long entriesLeft = std::max(kMostEntriesSearched >> misses, kMostEntriesSearched / 64);
  for (const Path& folder : lineage(folder_)) {
    if (!search.best() && isFolder(folder / name)) search.consider(folder / name);
    if (!search.settled()) search.considerTree(folder, entriesLeft);
    if (search.best()) break;
  }
  return found_[name] = search.best();
}

Path PackageFinder::findFile(const std::string& reference, const std::vector<Path>& folders) {
  const auto [package, path] = parseReference(reference);
  std::vector<Path> starts = folders;
  starts.insert(starts.end(), {folder_, folder_.parent_path()});
  if (!package.empty()) {
    const auto folder = findPackage(package);
    if (!folder) {
      std::vector<Path> roots = searchRoots();
      for (const Path& around : lineage(folder_)) roots.push_back(around);
      throw InputError(
          fmt::format("cannot find the package '{}'; looked in and below {}; name its folder with "
                      "--package-path, or package_path in a scene",
                      package, pathList(roots)));
    }
    starts = {*folder};
  }
  for (Path& start : starts) {
    if (const auto file = findLoosely(start, path)) return *file;
    start /= path;
  }
  throw InputError("there is no file " + pathList(starts));
}

std::optional<Path> PackageFinder::findMovedFile(const std::string& reference) {
  constexpr ptrdiff_t kLongestTail = 8;
  const auto [package, path] = parseReference(reference);
  if (found_.contains(package) && found_.at(package)) return std::nullopt;
  const std::vector<std::string> parts = split(path, '/');
  for (ptrdiff_t count = std::min(kLongestTail, std::ssize(parts)); count > 0; --count) {
    const std::string tail = join({parts.end() - count, parts.end()}, "/");
    for (const Path& start :
         {folder_, folder_ / "meshes", folder_.parent_path(), folder_.parent_path().parent_path()}) {
      if (count == 1 && start.string().size() < folder_.string().size()) continue;  // a bare name says too little
      if (const auto file = findLoosely(start, tail); file && !isFolder(*file)) return file;
    }
  }
  return std::nullopt;
}

}  // namespace workcell
