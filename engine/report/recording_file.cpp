#include "report/recording_file.hpp"

#include <fmt/format.h>

#include <cstring>

#include "report/output_file.hpp"
#include "report/recording_layout.hpp"

namespace workcell {
namespace {

struct CutShort {};

class ReadingArchive {
 public:
  static constexpr bool kReads = true;

  ReadingArchive(const Path& file, std::string_view content) : file_(file.string()), rest_(content) {}

  void bytes(void* data, size_t count) {
    if (count > rest_.size()) throw CutShort{};
    std::memcpy(data, rest_.data(), count);
    rest_.remove_prefix(count);
  }

  void require(bool condition) const {
    if (!condition) throw InputError({file_}, "the recording is damaged");
  }

  uint32_t length(size_t /*size*/) { return read<uint32_t>(); }

  template <class T>
  T* shared(std::shared_ptr<const T>& pointer) {
    const auto number = read<uint32_t>();
    if (number == 0) return nullptr;
    if (number == shared_.size() + 1) {
      const auto content = std::make_shared<T>();
      shared_.emplace_back(pointer = content);
      return content.get();
    }
    require(number <= shared_.size() && std::holds_alternative<std::shared_ptr<const T>>(shared_[number - 1]));
    pointer = std::get<std::shared_ptr<const T>>(shared_[number - 1]);
    return nullptr;
  }

  template <class T>
  T read() {
    T value{};
    layout::Transfer<ReadingArchive>{*this}(value);
    return value;
  }

  /// Checks the meshes and images that were read since the last call.
  void checkShared() {
    for (; checked_ < shared_.size(); ++checked_)
      std::visit([&](const auto& it) { require(isSound(*it)); }, shared_[checked_]);
  }

 private:
  static bool isSound(const Image& image) {
    return image.width > 0 && image.height > 0 && image.rgba.size() == size_t{4} * image.width * image.height;
  }

  static bool isSound(const Mesh& mesh) {
    return std::ranges::all_of(mesh.surfaces, [](const Surface& surface) {
      return std::ranges::all_of(surface.indices, [&](uint32_t index) { return index < surface.vertices.size(); });
    });
  }

  std::string file_;
  std::string_view rest_;
  std::vector<std::variant<std::shared_ptr<const Mesh>, std::shared_ptr<const Image>>> shared_;
  size_t checked_ = 0;
};

/// Whether it can follow what is in the recording.
bool continues(const Recording& recording, const Sample& sample) {
  constexpr double kLongestRun = 1e7;
  const RunHeader& header = recording.header();
  const auto isBody = [&](int body) {
    return body >= 0 && body < std::ssize(recording.bodies()) + std::ssize(sample.added);
  };
  return sample.time >= (recording.times().empty() ? 0 : recording.times().back()) && sample.time < kLongestRun &&
         sample.values.size() == header.channels.size() && sample.low.size() == header.peakChannels &&
         sample.high.size() == header.peakChannels && std::ranges::all_of(sample.removed, isBody) &&
         std::ranges::all_of(sample.moved, isBody, &BodyPose::body) &&
         std::ranges::all_of(header.tools, isBody, &ToolPoint::body);
}

void readEntries(ReadingArchive& archive, Recording& recording) {
  const auto header = archive.read<RunHeader>();
  archive.require(header.peakChannels <= header.channels.size());
  recording.start(header);
  while (archive.read<layout::Entry>() == layout::Entry::Sample) {
    const auto sample = archive.read<Sample>();
    archive.checkShared();
    archive.require(continues(recording, sample));
    recording.add(sample);
  }
  recording.summary = archive.read<Summary>();
}

}  // namespace

class WritingArchive {
 public:
  static constexpr bool kReads = false;

  void bytes(const void* data, size_t count) { pending.append(static_cast<const char*>(data), count); }
  void require(bool /*condition*/) const {}

  uint32_t length(size_t size) {
    const auto count = static_cast<uint32_t>(size);
    bytes(&count, sizeof(count));
    return count;
  }

  /// Writes its number, 0 for null, and returns it if its content is to follow.
  template <class T>
  T* shared(const std::shared_ptr<const T>& pointer) {
    const auto [entry, isNew] = numbers_.try_emplace(pointer, numbers_.size());
    length(entry->second);
    return isNew ? const_cast<T*>(pointer.get()) : nullptr;
  }

  template <class T>
  void write(const T& value) {
    layout::Transfer<WritingArchive>{*this}(const_cast<T&>(value));
  }

  std::string pending;

 private:
  std::map<std::shared_ptr<const void>, size_t> numbers_{{nullptr, 0}};
};

struct RecordingWriter::Stream {
  template <class... Values>
  void put(const Values&... values) {
    (archive.write(values), ...);
    file.write(archive.pending);
    archive.pending.clear();
  }

  OutputFile file;
  WritingArchive archive;
};

RecordingWriter::RecordingWriter(const Path& file) : stream_(std::make_unique<Stream>(Stream{OutputFile(file)})) {}

RecordingWriter::~RecordingWriter() = default;

void RecordingWriter::start(const RunHeader& header) {
  stream_->file.write(layout::kRecordingMagic);
  stream_->put(layout::kRecordingVersion, header);
}

void RecordingWriter::add(const Sample& sample) { stream_->put(layout::Entry::Sample, sample); }

void RecordingWriter::finish(const Summary& summary) {
  stream_->put(layout::Entry::Summary, summary);
  stream_->file.close();
}

bool isRunFolder(const Path& folder) {
  std::error_code ignored;
  return std::filesystem::exists(folder / kRecordingFile, ignored);
}

Recording readRecording(const Path& folder) {
  const Path file = folder / kRecordingFile;
  const std::string content = readBytes(file);
  if (!content.starts_with(layout::kRecordingMagic)) throw InputError({file.string()}, "this is not a recording");
  ReadingArchive archive(file, std::string_view(content).substr(layout::kRecordingMagic.size()));
  Recording recording;
  try {
    if (const auto version = archive.read<uint32_t>(); version != layout::kRecordingVersion) {
      throw InputError({file.string()}, fmt::format("the recording has version {}, and this program reads version {}",
                                                    version, layout::kRecordingVersion));
    }
    readEntries(archive, recording);
  } catch (const CutShort&) {
    const double end = recording.times().empty() ? 0 : recording.times().back();
    recording.summary = {.simTime = end, .failure = Failure{end, 0, "interrupted", "the recording was cut short here"}};
  }
  archive.require(!recording.times().empty());
  return recording;
}

}  // namespace workcell
