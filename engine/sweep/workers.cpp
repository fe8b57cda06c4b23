#include "sweep/workers.hpp"

#include <poll.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cmath>
#include <csignal>
#include <cstring>

#include "core/diagnostic.hpp"

namespace workcell {
namespace {

constexpr int kLongestWaitMilliseconds = 200;

void startAlarm(double seconds) {
  const auto microseconds = static_cast<int64_t>(std::ceil(1e6 * seconds));
  const itimerval timer{.it_value = {microseconds / 1'000'000, microseconds % 1'000'000}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

/// It leaves by `_exit`, so that nothing of the parent's is flushed or destroyed twice.
[[noreturn]] void workInChild(int pipe, const std::function<std::string()>& work) {
  std::string output;
  int status = 0;
  try {
    output = work();
  } catch (const std::exception& error) {
    output = error.what();
    status = 1;
  }
  FILE* stream = fdopen(pipe, "w");
  const bool sent =
      stream != nullptr && fwrite(output.data(), 1, output.size(), stream) == output.size() && fflush(stream) == 0;
  _exit(sent ? status : 1);
}

int endOf(pid_t process, int pipe) {
  close(pipe);
  int status = 0;
  while (waitpid(process, &status, 0) < 0 && errno == EINTR) {
  }
  return status;
}

}  // namespace

Workers::~Workers() {
  for (const Child& child : children_) kill(child.process, SIGKILL);
  for (const Child& child : children_) endOf(child.process, child.pipe);
}

void Workers::start(int id, const std::function<std::string()>& work, std::optional<double> timeout) {
  std::array ends{-1, -1};
  const pid_t process = pipe(ends.data()) == 0 ? fork() : -1;
  if (process < 0) {
    const std::string cause = std::strerror(errno);
    for (const int end : ends) close(end);
    throw InputError("cannot start another process (" + cause + "); try fewer --jobs");
  }
  if (process == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    for (const int number : {SIGINT, SIGTERM, SIGALRM}) std::signal(number, SIG_DFL);
    if (timeout) startAlarm(*timeout);
    close(ends[0]);
    workInChild(ends[1], work);
  }
  close(ends[1]);
  children_.push_back({process, ends[0], {id}});
}

std::optional<Workers::Outcome> Workers::awaitOne() {
  std::vector<pollfd> pipes;
  for (const Child& child : children_) pipes.push_back({child.pipe, POLLIN});
  poll(pipes.data(), pipes.size(), kLongestWaitMilliseconds);
  for (size_t i = 0; i < pipes.size(); ++i) {
    if (pipes[i].revents == 0) continue;
    std::array<char, 4096> buffer{};
    const ssize_t count = read(pipes[i].fd, buffer.data(), buffer.size());
    if (count > 0) children_[i].outcome.output.append(buffer.data(), count);
    if (count != 0) continue;

    auto [process, pipe, outcome] = std::move(children_[i]);
    children_.erase(children_.begin() + static_cast<ptrdiff_t>(i));
    const int status = endOf(process, pipe);
    outcome.timedOut = WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM;
    if (WIFSIGNALED(status))
      outcome.trouble = std::string("its process ended with the signal: ") + strsignal(WTERMSIG(status));
    if (WIFEXITED(status) && WEXITSTATUS(status) != 0) outcome.trouble = "internal error: " + outcome.output;
    return outcome;
  }
  return std::nullopt;
}

int availableCores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof(cores), &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

}  // namespace workcell
