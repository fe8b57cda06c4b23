#pragma once

#include "scene_file/scene_file.hpp"
#include "sweep/results.hpp"
#include "sweep/variation.hpp"

namespace workcell {

inline constexpr int kDefaultRandomRuns = 20;

struct SweepRequest {
  std::string scene;  ///< as it was typed
  Path file;
  SceneOptions options;
  std::vector<std::string> variations;
  std::optional<int> repeats;  ///< at each point of the grid
  Shard shard;
};

/// Says what each run of a sweep is. That depends on its number alone, so any process can carry out any run.
class SweepPlan {
 public:
  /// Throws InputError, also if the scene refuses every run that is tried.
  explicit SweepPlan(SweepRequest request);

  const SweepIdentity& identity() const { return identity_; }

  /// The run's seed, values and settings; a run whose values cannot be found is marked as refused.
  RunResult prepare(int run) const;

  /// Simulates a prepared run, and fills in how it went.
  RunResult carryOut(RunResult prepared) const;

 private:
  void vary(RunResult& result) const;
  Scene sceneOf(const RunResult& prepared) const;
  Scene firstScene() const;

  SweepRequest request_;
  std::string text_;
  YamlNode tree_;
  std::vector<Variation> variations_;
  int repeats_ = 1;
  SweepIdentity identity_;
};

}  // namespace workcell
