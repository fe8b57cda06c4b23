#pragma once

#include <coroutine>
#include <utility>

namespace workcell {

/// `co_await kNextStep;` lets one physics step go by.
inline constexpr std::suspend_always kNextStep;

/// From 0 to 1 as `progress` goes from 0 to 1, with no speed at either end.
constexpr double smoothStep(double progress) { return progress * progress * (3 - 2 * progress); }

/// The way covered by a speed that builds up as `smoothStep` does.
constexpr double smoothStepIntegral(double progress) { return progress * progress * progress * (1 - progress / 2); }

/// Work that spans physics steps, written as straight code. A task starts when it is awaited or advanced, and its
/// exceptions leave through `advance`. Pass named values to an awaited call: GCC 12 destroys braced temporaries twice.
class [[nodiscard]] Task {
 public:
  // NOLINTBEGIN(readability-identifier-naming): the language fixes these names
  struct promise_type {
    Task get_return_object() { return Task(std::coroutine_handle<promise_type>::from_promise(*this)); }
    std::suspend_always initial_suspend() { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    void return_void() {}
    void unhandled_exception() { throw; }

    Task* awaited = nullptr;
  };

  bool await_ready() const { return false; }
  void await_suspend(std::coroutine_handle<promise_type> parent) { parent.promise().awaited = this; }
  void await_resume() const {}
  // NOLINTEND(readability-identifier-naming)

  Task(Task&& other) noexcept : handle_(std::exchange(other.handle_, nullptr)) {}
  ~Task() {
    if (handle_) handle_.destroy();
  }

  /// Runs until it waits for the next step. True once it has ended.
  bool advance() {
    Task*& awaited = handle_.promise().awaited;
    while (!handle_.done()) {
      if (awaited != nullptr && !awaited->advance()) return false;
      awaited = nullptr;
      handle_.resume();
      if (awaited == nullptr) break;
    }
    return handle_.done();
  }

 private:
  explicit Task(std::coroutine_handle<promise_type> handle) : handle_(handle) {}

  std::coroutine_handle<promise_type> handle_;
};

}  // namespace workcell
