#include "report/output_file.hpp"

#include <system_error>

#include "core/diagnostic.hpp"

namespace workcell {

OutputFile::OutputFile(Path path) : path_(std::move(path)), file_(std::fopen(path_.c_str(), "wbe"), std::fclose) {
  if (!file_) fail();
}

void OutputFile::write(std::string_view bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) fail();
}

void OutputFile::close() {
  if (file_ && std::fclose(file_.release()) != 0) fail();
}

void OutputFile::fail() const {
  throw InputError({path_.string()}, "cannot write: " + std::generic_category().message(errno));
}

}  // namespace workcell
