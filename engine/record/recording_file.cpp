#include "record/recording_file.hpp"

#include <fmt/format.h>

#include <fstream>

#include "core/checksum.hpp"
#include "core/output_file.hpp"
#include "record/file/layout.hpp"
#include "record/file/sample_coder.hpp"

namespace workcell {
namespace {

class RecordingReader {
 public:
  RecordingReader(Path file, SampleSink& sink, Summary& summary, std::function<bool()> waitForMore)
      : file_(std::move(file)), sink_(sink), summary_(summary), waitForMore_(std::move(waitForMore)) {}

  void read() {
    open();
    try {
      while (readRecord()) {
      }
    } catch (const layout::Damage&) {
      summary_.passed = false;
      summary_.simTime = end_.value_or(0);
      summary_.failure = {summary_.simTime, 0, Cause::Interrupted, std::string(kRecordingIsCut)};
    }
    // A site that names what is not there cannot be drawn.
    const auto isBody = [&](int body) { return body >= 0 && static_cast<size_t>(body) < bodies_; };
    FailureSite& site = summary_.site;
    if (!std::ranges::all_of(site.bodies, isBody) || !std::ranges::all_of(site.ghost, isBody, &BodyPose::body))
      site = {};
    if (!end_) fail("the recording is cut short or damaged before its first sample");
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { throw InputError({file_.string()}, cause); }

  void open() {
    std::error_code error;
    size_ = std::filesystem::file_size(file_, error);
    if (error) fail("cannot read it: " + error.message());
    stream_.open(file_, std::ios::binary);
    if (!stream_) fail("cannot read it: " + std::generic_category().message(errno));
    uint32_t version = 0;
    if (size_ < layout::kMagic.size() + sizeof(version) || take(layout::kMagic.size()) != layout::kMagic) {
      fail("this is not a Workcell recording");
    }
    std::memcpy(&version, take(sizeof(version)).data(), sizeof(version));
    if (version <= layout::kVersion) return;
    fail(fmt::format("this recording has version {}, and this Workcell reads up to version {}; use a newer Workcell",
                     version, layout::kVersion));
  }

  std::string_view take(size_t count) {
    for (bool growing = true; taken_ + count > size_;) {
      layout::require(growing);
      growing = waitForMore_();
      size_ = std::filesystem::file_size(file_);
    }
    taken_ += count;
    buffer_.resize(count);
    layout::require(stream_.read(buffer_.data(), static_cast<std::streamsize>(count)).good());
    return buffer_;
  }

  /// False after the verdict.
  bool readRecord() {
    layout::RecordHead head;
    archive_.rest = take(sizeof(head));
    archive_.bytes(&head, sizeof(head));
    archive_.rest = take(head.size);
    layout::require(checksum(archive_.rest) == head.checksum);

    const std::string_view tag(head.tag.data(), head.tag.size());
    layout::Transfer<layout::ReadingArchive> transfer{archive_};
    const auto readIfTagged = [&](std::string_view wanted, auto& value) {
      if (tag == wanted) transfer(value);
    };
    layout::forEachList(sample_, readIfTagged);
    layout::forEachList(summary_, readIfTagged);
    readIfTagged(layout::kVerdictTag, summary_);
    if (tag == layout::kHeaderTag) readHeader();
    if (tag == layout::kSampleTag) readSample();
    return tag != layout::kVerdictTag;
  }

  void readHeader() {
    RunHeader header;
    layout::Transfer<layout::ReadingArchive>{archive_}(header);
    layout::require(!started_ && header.peakChannels <= header.channels.size());
    started_ = true;
    sink_.start(header);
    tools_ = header.tools;
    sample_.values.resize(header.channels.size());
    sample_.low.resize(header.peakChannels);
    sample_.high.resize(header.peakChannels);
  }

  void readSample() {
    constexpr double kLatestTime = 1e9;
    bodies_ += sample_.added.size();
    const auto isBody = [&](int body) { return body >= 0 && static_cast<size_t>(body) < bodies_; };
    coder_.read(sample_, bodies_, archive_);
    layout::require(started_ && sample_.time >= end_.value_or(0) && sample_.time < kLatestTime &&
                    std::ranges::all_of(sample_.removed, isBody) &&
                    std::ranges::all_of(sample_.marks, isBody, &Mark::body) &&
                    std::ranges::all_of(tools_, isBody, &ToolPoint::body));
    for (const CameraRecord& camera : sample_.cameras)
      layout::require(isBody(camera.body) && layout::isSound(camera.spec));
    sink_.add(sample_);
    end_ = sample_.time;
    layout::forEachList(sample_, [](std::string_view /*tag*/, auto& list) { list.clear(); });
  }

  Path file_;
  SampleSink& sink_;
  Summary& summary_;
  std::function<bool()> waitForMore_;
  std::ifstream stream_;
  uintmax_t size_ = 0;
  uintmax_t taken_ = 0;
  std::string buffer_;
  layout::ReadingArchive archive_;
  layout::SampleCoder coder_;
  bool started_ = false;
  Sample sample_;
  std::vector<ToolPoint> tools_;
  size_t bodies_ = 0;
  std::optional<double> end_;  ///< the time of the last sample
};

}  // namespace

/// The layout takes what it writes as mutable, since it also serves for reading; hence the casts.
struct RecordingWriter::Stream {
  explicit Stream(const Path& path) : file(path) {}

  void endRecord(std::string_view tag) {
    layout::RecordHead head{{}, static_cast<uint32_t>(archive.content.size()), checksum(archive.content)};
    std::ranges::copy(tag, head.tag.begin());
    record.assign(reinterpret_cast<const char*>(&head), sizeof(head)).append(archive.content);
    archive.content.clear();
    file.write(record);
  }

  template <class T>
  void put(std::string_view tag, const T& value) {
    layout::Transfer<layout::WritingArchive>{archive}(const_cast<T&>(value));
    endRecord(tag);
  }

  template <class T>
  void putLists(const T& owner) {
    layout::forEachList(const_cast<T&>(owner), [this](std::string_view tag, const auto& list) {
      if (!list.empty()) this->put(tag, list);
    });
  }

  OutputFile file;
  layout::WritingArchive archive;
  layout::SampleCoder coder;
  std::string record;
};

RecordingWriter::RecordingWriter(const Path& file) : stream_(std::make_unique<Stream>(file)) {}

RecordingWriter::~RecordingWriter() = default;

void RecordingWriter::start(const RunHeader& header) {
  stream_->file.write(layout::kMagic);
  stream_->file.write({reinterpret_cast<const char*>(&layout::kVersion), sizeof(layout::kVersion)});
  stream_->put(layout::kHeaderTag, header);
}

void RecordingWriter::add(const Sample& sample) {
  stream_->putLists(sample);
  stream_->coder.write(sample, stream_->archive);
  stream_->endRecord(layout::kSampleTag);
  if (sample.time == 0) stream_->file.flush();  // before the log can fill the disk
}

void RecordingWriter::finish(const Summary& summary) {
  stream_->putLists(summary);
  stream_->put(layout::kVerdictTag, summary);
  stream_->file.close();
}

void RecordingWriter::update(const Summary& summary) {
  stream_->putLists(summary);
  flush();
}

void RecordingWriter::flush() { stream_->file.flush(); }

bool isRunFolder(const Path& folder) {
  std::error_code ignored;
  return std::filesystem::exists(folder / kRecordingFile, ignored);
}

Recording readRecording(const Path& folder) {
  if (!isRunFolder(folder)) {
    throw InputError(
        {folder.string()},
        fmt::format("there is no {} in it; give a folder that 'workcell run --out' wrote", kRecordingFile));
  }
  Recording recording;
  followRecording(folder / kRecordingFile, recording, recording.summary, [] { return false; });
  return recording;
}

void followRecording(const Path& file, SampleSink& sink, Summary& summary, const std::function<bool()>& waitForMore) {
  RecordingReader(file, sink, summary, waitForMore).read();
}

}  // namespace workcell
