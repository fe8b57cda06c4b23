#pragma once

#include <sys/types.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace workcell {

/// Does each piece of work in a process of its own, so that a crash loses nothing else. Destroying it ends them.
class Workers {
 public:
  struct Outcome {
    int id = 0;
    std::string output;
    std::string trouble;  ///< why it did not end normally; empty if it did
    bool timedOut = false;
  };

  Workers() = default;
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();

  /// Throws InputError if the system gives no more processes.
  void start(int id, const std::function<std::string()>& work, std::optional<double> timeout = {});

  /// Waits a fraction of a second at most.
  std::optional<Outcome> awaitOne();

  int busy() const { return static_cast<int>(children_.size()); }

 private:
  struct Child {
    pid_t process = 0;
    int pipe = -1;
    Outcome outcome;
  };

  std::vector<Child> children_;
};

/// The cores that this process may use, which under a scheduler are fewer than the machine's.
int availableCores();

}  // namespace workcell
