#include "render/video.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <utility>

#include "core/diagnostic.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

std::vector<std::string> encoderCommand(const Path& file, const Path& draft, PictureSize size, int framesPerSecond) {
  // A GIF takes its palette from its first frames, or ffmpeg would hold all of them in memory. H.264 needs even sides.
  const char* output =
      hasEnding(file, ".gif")
          ? "-vf split[a][b];[a]trim=end_frame=30,palettegen[p];[b][p]paletteuse=dither=bayer:bayer_scale=4 -f gif"
          : "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2 -pix_fmt yuv420p -preset veryfast -crf 20 -movflags +faststart -f mp4";
  std::vector<std::string> command =
      words(fmt::format("ffmpeg -v error -y -f rawvideo -pix_fmt rgba -s {}x{} -r {} -i - {}", size.width, size.height,
                        framesPerSecond, output));
  command.push_back("file:" + draft.string());  // never an option or a protocol, whatever it is called
  return command;
}

}  // namespace

VideoWriter::VideoWriter(Path file, PictureSize size, int framesPerSecond) : file_(std::move(file)), draft_(file_) {
  std::vector<std::string> command = encoderCommand(file_, draft_.path(), size, framesPerSecond);
  std::vector<char*> arguments(command.size() + 1);
  for (size_t i = 0; i < command.size(); ++i) arguments[i] = command[i].data();

  // A socket, because a pipe would kill this process with SIGPIPE when ffmpeg gives up.
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) throw InputError("too many open files");
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
  messages_ = memfd_create("ffmpeg", MFD_CLOEXEC);
  posix_spawn_file_actions_adddup2(&actions, messages_, STDERR_FILENO);
  // In a group of its own, so that after Ctrl-C it still finishes the film.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  const int error = posix_spawnp(&encoder_, arguments[0], &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  socket_ = ends[0];
  if (error == 0) return;
  close(socket_);
  close(messages_);
  throw InputError({file_.string()}, "a video needs ffmpeg, which is not installed; a .png needs nothing more");
}

VideoWriter::~VideoWriter() {
  waitForEncoder();
  close(messages_);
}

std::string VideoWriter::complaint() const {
  std::string text(300, '\0');
  text.resize(std::max<ssize_t>(pread(messages_, text.data(), text.size(), 0), 0));
  return text.substr(0, text.find('\n'));
}

void VideoWriter::add(const Image& frame) {
  for (size_t sent = 0; sent < frame.rgba.size();) {
    const ssize_t count = send(socket_, frame.rgba.data() + sent, frame.rgba.size() - sent, MSG_NOSIGNAL);
    if (count < 0 && errno != EINTR)
      throw InputError({file_.string()}, "ffmpeg stopped before the last frame: " + complaint());
    sent += std::max<ssize_t>(count, 0);
  }
}

void VideoWriter::finish() {
  // On a full disk it complains, and still exits with 0.
  if (!waitForEncoder() || !complaint().empty())
    throw InputError({file_.string()}, "ffmpeg could not write it: " + complaint());
  draft_.commit();
}

bool VideoWriter::waitForEncoder() {
  if (encoder_ < 0) return false;
  close(socket_);
  int status = 0;
  return waitpid(std::exchange(encoder_, -1), &status, 0) > 0 && WIFEXITED(status) && WEXITSTATUS(status) == 0;
}

}  // namespace workcell
