#include "sweep/sweep.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>

#include "cli/commands.hpp"
#include "cli/interrupt.hpp"
#include "cli/scene_options.hpp"
#include "cli/sweep_verdict.hpp"
#include "core/text.hpp"
#include "sweep/workers.hpp"

namespace workcell {
namespace {

constexpr int kMostJobs = 1000;

struct SweepArguments {
  SceneArguments scene;
  SweepVerdict verdict;
  std::vector<std::string> variations;
  std::optional<std::string> runs, jobs, shard, timeout;
  bool restart = false;
};

/// One line that rewrites itself, where standard error is a terminal.
class SweepProgressBar {
 public:
  SweepProgressBar() = default;
  SweepProgressBar(const SweepProgressBar&) = delete;
  ~SweepProgressBar() {
    if (shown_) fmt::print(stderr, "\r\x1b[K");
  }

  void update(const SweepResults& results) {
    constexpr size_t kWidth = 30;
    const size_t done = results.runs.size();
    const auto total = static_cast<size_t>(results.identity.runsInShard());
    if (!resumed_ && (resumed_ = done) > 0U) fmt::print(stderr, "resuming: {} of {} runs are done\n", done, total);
    const double elapsed = std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
    if (!shown_ || elapsed < nextAt_) return;
    nextAt_ = elapsed + 0.1;
    const double left = elapsed * static_cast<double>(total - done) / static_cast<double>(done - *resumed_);
    fmt::print(stderr, "\r\x1b[K[{:<{}}] {}/{}, {} failed{}", std::string(kWidth * done / total, '#'), kWidth, done,
               total, done - results.passedCount(), std::isfinite(left) ? fmt::format(", {:.0f} s left", left) : "");
  }

 private:
  bool shown_ = isatty(STDERR_FILENO) != 0;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  std::optional<size_t> resumed_;
  double nextAt_ = 0;
};

Shard parseShard(const std::string& text) {
  const std::vector<std::string> parts = split(text, '/');
  if (parts.size() != 2) throw InputError({"--shard"}, "write I/N, as in 0/4; shards count from 0");
  const int count = parseCount("--shard", parts[1], 1, kMostRuns);
  return {parseCount("--shard", parts[0], 0, count - 1), count};
}

SweepRequest sweepRequestOf(const SweepArguments& arguments) {
  if (arguments.variations.empty() && !arguments.runs)
    throw InputError("give --vary PATH=SPEC, or --runs N to vary only the seed");
  SweepRequest request{arguments.scene.scene, arguments.scene.file(), arguments.scene.options(), arguments.variations};
  if (arguments.runs) request.repeats = parseCount("--runs", *arguments.runs, 1, kMostRuns);
  if (arguments.shard) request.shard = parseShard(*arguments.shard);
  return request;
}

SweepOptions sweepOptionsOf(const SweepArguments& arguments) {
  constexpr double kLongestTimeout = 1e7;
  SweepOptions options{.jobs = arguments.jobs ? parseCount("--jobs", *arguments.jobs, 1, kMostJobs) : availableCores(),
                       .restart = arguments.restart};
  if (!arguments.timeout) return options;
  const double seconds =
      locatingErrors({"--timeout"}, [&] { return parseQuantity(*arguments.timeout, Dimension::Time); });
  if (seconds <= 0) throw InputError({"--timeout"}, "the time must be above 0");
  options.timeout = std::min(seconds, kLongestTimeout);
  return options;
}

SweepResults sweepWithProgress(const SweepArguments& arguments) {
  SweepOptions options = sweepOptionsOf(arguments);
  const SweepPlan plan(sweepRequestOf(arguments));
  catchInterrupts();
  SweepProgressBar bar;
  options.progress = [&](const SweepResults& results) {
    bar.update(results);
    return !wasInterrupted();
  };
  return runSweep(plan, arguments.verdict.out, options);
}

}  // namespace

Command sweepCommand() {
  const auto arguments = std::make_shared<SweepArguments>();
  const std::vector<Option> own = {
      {"--vary", &arguments->variations,
       "A field to vary. SPEC is a,b,c or low:high:count or uniform(a,b) or normal(mean,sd); "
       "+= and *= change the scene's own value",
       "PATH=SPEC"},
      {"--runs", &arguments->runs,
       fmt::format("Runs at each point of the grid (default 1, or {} with random draws)", kDefaultRandomRuns), "N"},
      {"--jobs", &arguments->jobs, "Runs at a time (default: one for each core)", "N"},
      {"--shard", &arguments->shard, "Do part I of N, counted from 0; 'workcell merge' joins the parts", "I/N"},
      {"--timeout", &arguments->timeout, "Give up on a run that takes longer than this", "SECONDS"},
      {"--restart", &arguments->restart, "Start again instead of resuming what the folder holds"}};
  return {"sweep", "Run a scene many times, with fields varied",
          "workcell sweep pick-and-place --vary 'objects.block.mass*=uniform(0.8,1.2)' --runs 100 --out sweep",
          arguments->scene.with(arguments->verdict.after(own)), [arguments] {
            arguments->verdict.requiredRate();  // a mistyped one is refused before the work
            return arguments->verdict.announce(sweepWithProgress(*arguments));
          }};
}

}  // namespace workcell
