#pragma once

#include <sys/types.h>

#include "core/files.hpp"
#include "render/camera.hpp"

namespace workcell {

/// Writes an .mp4 or a .gif by handing frames to ffmpeg. Every member throws InputError when that fails.
class VideoWriter {
 public:
  VideoWriter(Path file, PictureSize size, int framesPerSecond);
  VideoWriter(const VideoWriter&) = delete;
  VideoWriter& operator=(const VideoWriter&) = delete;
  ~VideoWriter();

  void add(const Image& frame);
  /// Only this replaces an older file.
  void finish();

 private:
  /// Whether it succeeded.
  bool waitForEncoder();
  /// The first line that it wrote to standard error.
  std::string complaint() const;

  Path file_;
  FileDraft draft_;
  int messages_ = -1;
  int socket_ = -1;
  pid_t encoder_ = -1;
};

}  // namespace workcell
