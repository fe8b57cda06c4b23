#include "render/fonts.hpp"

#include <dlfcn.h>
#include <freetype/freetype.h>
#include <map>
#include "core/text.hpp"

namespace workcell {
namespace {

std::vector<Path> fontFolders() {
  if (const char* only = std::getenv("WORKCELL_FONTS")) return {only};
  std::vector<Path> folders{"/usr/share/fonts", "/usr/local/share/fonts"};
  if (const char* home = std::getenv("HOME")) folders.push_back(Path(home) / ".local/share/fonts");
  // A conda environment keeps its fonts beside its libraries, and need not be active.
  if (Dl_info library{}; dladdr(reinterpret_cast<void*>(&FT_Init_FreeType), &library) != 0) {
    std::error_code ignored;
    folders.push_back(std::filesystem::weakly_canonical(library.dli_fname, ignored).parent_path().parent_path() /
                      "fonts");
  }
  return folders;
}

/// By their names without the ending, since each system has folders of its own.
std::map<std::string, Path> installedFonts() {
  namespace fs = std::filesystem;
  std::map<std::string, Path> fonts;
  for (const Path& folder : fontFolders()) {
    std::error_code error;
    fs::recursive_directory_iterator each(folder, fs::directory_options::skip_permission_denied, error);
    for (; !error && each != fs::recursive_directory_iterator(); each.increment(error)) {
      std::error_code ignored;
      if ((hasEnding(each->path(), ".ttf") || hasEnding(each->path(), ".otf")) && each->is_regular_file(ignored))
        fonts.try_emplace(each->path().stem().string(), each->path());
    }
  }
  return fonts;
}

/// The best first.
std::string fontNames(Typeface typeface) {
  const std::string plain = "Inter-Regular DejaVuSans NotoSans-Regular Ubuntu-R LiberationSans-Regular";
  switch (typeface) {
    case Typeface::Medium:
      return "Inter-Medium " + plain;
    case Typeface::Strong:
      return "Inter-SemiBold DejaVuSans-Bold NotoSans-Bold Ubuntu-B LiberationSans-Bold " + plain;
    case Typeface::Mono:
      return "DejaVuSansMono SourceCodePro-Regular NotoSansMono-Regular UbuntuMono-R LiberationMono-Regular " + plain;
    case Typeface::Icons:
      return "forkawesome-webfont fontawesome-webfont FontAwesome";
    case Typeface::Symbols:
      return "DejaVuSans";
    case Typeface::Regular:
      break;
  }
  return plain;
}

}  // namespace

std::optional<Path> findFont(Typeface typeface) {
  static const std::map<std::string, Path> installed = installedFonts();
  for (const std::string& name : words(fontNames(typeface))) {
    if (const auto found = installed.find(name); found != installed.end()) return found->second;
  }
  return std::nullopt;
}

}  // namespace workcell
