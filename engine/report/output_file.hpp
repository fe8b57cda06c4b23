#pragma once

#include <cstdio>

#include "core/files.hpp"

namespace workcell {

/// A file that is written as a run goes. Each call throws InputError, naming the file and the cause.
class OutputFile {
 public:
  explicit OutputFile(Path path);

  void write(std::string_view bytes);
  void close();

 private:
  [[noreturn]] void fail() const;

  Path path_;
  std::unique_ptr<FILE, int (*)(FILE*)> file_;
};

}  // namespace workcell
