#pragma once

#include <functional>
#include <list>
#include <mutex>
#include <thread>
#include <vector>

namespace workcell {

/// Runs slow work on threads of its own, and brings the results back to the window's thread.
class Background {
 public:
  using Action = std::function<void()>;

  /// `wake` is called, on any thread, when there is something to collect.
  explicit Background(Action wake) : wake_(std::move(wake)) {}

  /// The job's token is set when this is destroyed. What the job throws, `collect` throws.
  void start(std::function<void(std::stop_token)> job);
  /// For jobs: has `collect` run this.
  void post(Action action);
  /// Runs what was posted, in order. True if there was anything.
  bool collect();

 private:
  Action wake_;
  std::mutex mutex_;
  std::list<Action> posted_;
  std::list<std::jthread> threads_;  ///< last, so that they are joined first
};

}  // namespace workcell
