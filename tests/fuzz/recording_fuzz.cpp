#include <unistd.h>
#include <cstring>
#include <fstream>
#include "core/checksum.hpp"
#include "fuzz.hpp"
#include "record/file/layout.hpp"
#include "record/recording_file.hpp"

namespace workcell {
namespace {

/// Else nearly every change would be stopped by a checksum, and never reach the code that reads a record.
std::string withRightChecksums(std::string bytes) {
  layout::RecordHead head;
  for (size_t at = layout::kMagic.size() + sizeof(uint32_t); at + sizeof head <= bytes.size();
       at += sizeof head + head.size) {
    std::memcpy(&head, &bytes[at], sizeof head);
    head.checksum = checksum(std::string_view(bytes).substr(at + sizeof head, head.size));
    std::memcpy(&bytes[at], &head, sizeof head);
  }
  return bytes;
}

}  // namespace

const bool kFuzzesRecordings = fuzzBytesWith([](const std::string& bytes) {
  const Path folder = "recording-" + std::to_string(getpid());
  createFolder(folder);
  std::ofstream(folder / kRecordingFile, std::ios::binary) << withRightChecksums(bytes);
  const Recording recording = readRecording(folder);
  if (recording.times().empty()) throw std::logic_error("a recording has no sample");
});

}  // namespace workcell
