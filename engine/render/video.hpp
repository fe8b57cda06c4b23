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
  ~VideoWriter() { waitForEncoder(); }

  void add(const Image& frame);
  void finish();

 private:
  /// Whether it succeeded.
  bool waitForEncoder();

  Path file_;
  int socket_ = -1;
  pid_t encoder_ = -1;
};

}  // namespace workcell
