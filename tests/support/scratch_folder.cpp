#include "support/scratch_folder.hpp"

#include <cstdlib>

namespace workcell {

ScratchFolder::ScratchFolder() {
  std::string pattern = (std::filesystem::temp_directory_path() / "workcell-test-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot create " + pattern);
  path_ = pattern;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

Path ScratchFolder::write(const Path& name, std::string_view content) const {
  Path file = path_ / name;
  createFolder(file.parent_path());
  writeFile(file, content);
  return file;
}

}  // namespace workcell
