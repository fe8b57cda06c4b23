#include "cli/interrupt.hpp"

#include <atomic>
#include <csignal>

namespace workcell {
namespace {

std::atomic<bool> interrupted = false;

}  // namespace

void catchInterrupts() {
  struct sigaction action {};
  action.sa_handler = [](int) { interrupted = true; };
  action.sa_flags = SA_RESETHAND | SA_RESTART;
  for (const int number : {SIGINT, SIGTERM}) sigaction(number, &action, nullptr);
}

bool wasInterrupted() { return interrupted; }

}  // namespace workcell
