#pragma once

#include <functional>

#include "core/files.hpp"

namespace workcell {

struct FileRequest {
  std::string title;
  std::vector<std::string>
      endings;                ///< of the files that are listed; a name to save under that has none gets the first
  std::string suggestedName;  ///< for saving; empty to open
  std::function<void(const Path&)> accept;
  /// Folders that are opened as a whole, such as saved runs.
  std::function<bool(const Path&)> isDocumentFolder = [](const Path&) { return false; };
};

/// Browses folders for a file to open or to write. It remembers its folder from one request to the next.
class FileDialog {
 public:
  void ask(FileRequest request);
  /// For the next request.
  void startIn(const Path& folder) { folder_ = folder / "."; }
  bool isOpen() const { return request_.has_value(); }
  void cancel() { request_.reset(); }
  void draw();

 private:
  struct Entry {
    bool isFile = false;
    std::string name;
  };

  void enter(const Path& folder);
  void drawEntries();
  /// Enters a folder, or accepts a file and closes.
  void choose(Path path);

  std::optional<FileRequest> request_;
  Path folder_ = ".";
  std::vector<Entry> entries_;
  std::string typed_;
  std::string notice_;
  Path agreedToReplace_;
  bool focusName_ = false;
};

}  // namespace workcell
