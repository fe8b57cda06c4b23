#include "render/video.hpp"

#include <fmt/format.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#include <cstring>
#include <utility>
#include "core/diagnostic.hpp"
#include "core/text.hpp"

namespace workcell {
namespace {

/// A command line, in which a file is never taken for an option or a protocol, whatever it is called.
struct FfmpegCommand {
  std::vector<std::string> arguments = words("ffmpeg -v error -y");

  FfmpegCommand& add(std::string_view options, const FileDraft& file) {
    for (std::string& word : words(options)) arguments.push_back(std::move(word));
    arguments.push_back("file:" + file.path().string());
    return *this;
  }
};

}  // namespace

/// One run of the program, which reads what is sent to it. Its errors name `file`.
class VideoWriter::Ffmpeg {
 public:
  Ffmpeg(std::vector<std::string> command, const Path& file) : file_(file.string()) {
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
    const int error = posix_spawnp(&process_, arguments[0], &actions, &attributes, arguments.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    socket_ = ends[0];
    if (error == 0) return;
    close(socket_);
    close(messages_);
    throw InputError({file_}, "a video needs ffmpeg, which is not installed; a .png needs nothing more");
  }
  Ffmpeg(const Ffmpeg&) = delete;
  Ffmpeg& operator=(const Ffmpeg&) = delete;
  ~Ffmpeg() {
    waitForExit();
    close(messages_);
  }

  void write(const std::vector<uint8_t>& bytes) {
    for (size_t sent = 0; sent < bytes.size();) {
      const ssize_t count = send(socket_, bytes.data() + sent, bytes.size() - sent, MSG_NOSIGNAL);
      if (count < 0 && errno != EINTR) {
        waitForExit();
        throw InputError({file_}, "ffmpeg stopped before the last frame: " + complaint());
      }
      sent += std::max<ssize_t>(count, 0);
    }
  }

  /// On a full disk it complains and still exits with 0; its libraries also print lines that do no harm.
  void finish() {
    if (!waitForExit() || isWriteFailure(complaint()))
      throw InputError({file_}, "ffmpeg could not write it: " + complaint());
  }

 private:
  static bool isWriteFailure(const std::string& line) {
    const auto says = [&](const char* text) { return line.find(text) != std::string::npos; };
    return says("Error writing") || says("Error closing") ||
           std::ranges::any_of(std::array{ENOSPC, EDQUOT, EFBIG, EIO},
                               [&](int error) { return says(std::strerror(error)); });
  }

  /// The line on its standard error that tells of a failed write, else the last.
  std::string complaint() const {
    std::string text(1 << 16, '\0');
    text.resize(std::max<ssize_t>(pread(messages_, text.data(), text.size(), 0), 0));
    const std::vector<std::string> lines = split(trim(text), '\n');
    const auto failure = std::ranges::find_if(lines, isWriteFailure);
    return failure == lines.end() ? lines.back() : *failure;
  }

  /// Whether it succeeded.
  bool waitForExit() {
    if (process_ < 0) return false;
    close(std::exchange(socket_, -1));
    int status = 0;
    pid_t result = 0;
    while ((result = waitpid(process_, &status, 0)) < 0 && errno == EINTR) {
    }
    process_ = -1;
    return result > 0 && WIFEXITED(status) && WEXITSTATUS(status) == 0;
  }

  std::string file_;
  int messages_ = -1;
  int socket_ = -1;
  pid_t process_ = -1;
};

VideoWriter::VideoWriter(Path file, PictureSize size, int framesPerSecond) : file_(std::move(file)), draft_(file_) {
  const std::string input =
      fmt::format("-f rawvideo -pix_fmt rgba -s {}x{} -r {} -i - ", size.width, size.height, framesPerSecond);
  FfmpegCommand command;
  if (hasEnding(file_, ".gif")) {
    command.add(input + "-c:v qtrle -pix_fmt rgb24 -g 1000 -f mov", frames_.emplace(file_.string() + ".frames"))
        .add("-vf palettegen -update 1 -c:v png -f image2", palette_.emplace(file_.string() + ".palette"));
  } else {
    // H.264 needs even sides. Without the tags, a player guesses the colour matrix from the picture's size.
    command.add(input +
                    "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709:out_range=tv,format=yuv420p,"
                    "setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709:range=tv "
                    "-colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv "
                    "-preset veryfast -crf 20 -movflags +faststart -f mp4",
                draft_);
  }
  encoder_ = std::make_unique<Ffmpeg>(command.arguments, file_);
}

VideoWriter::~VideoWriter() = default;

void VideoWriter::add(const Image& frame) { encoder_->write(frame.rgba); }

void VideoWriter::finish() {
  encoder_->finish();
  if (frames_) {
    FfmpegCommand command;
    command.add("-f mov -i", *frames_)
        .add("-f png_pipe -i", *palette_)
        .add("-lavfi paletteuse=dither=bayer:bayer_scale=4 -f gif", draft_);
    Ffmpeg(command.arguments, file_).finish();
  }
  draft_.commit();
}

}  // namespace workcell
