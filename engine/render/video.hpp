#pragma once

#include <memory>
#include <optional>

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
  class Ffmpeg;

  Path file_;
  FileDraft draft_;
  /// A GIF's palette must wait for its last frame, so its frames are first kept without loss in a file of their own.
  std::optional<FileDraft> frames_;
  std::optional<FileDraft> palette_;
  std::unique_ptr<Ffmpeg> encoder_;
};

}  // namespace workcell
