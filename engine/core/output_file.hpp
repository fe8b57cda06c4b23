#pragma once

#include "core/files.hpp"

namespace workcell {

/// A file that is written as a run goes. When the disk fills, it ends after a whole piece and takes no more.
/// Each call throws InputError, naming the file and the cause.
class OutputFile {
 public:
  /// Keeps the first `keptBytes` of a file that is there, and goes on after them.
  explicit OutputFile(Path path, size_t keptBytes = 0);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view piece);
  void flush();
  void close();

 private:
  /// 0, or the error number.
  int writePending();
  [[noreturn]] void fail(int error);

  Path path_;
  int descriptor_ = -1;
  size_t written_ = 0;
  std::string pending_;
};

}  // namespace workcell
