#include "cli/commands.hpp"
#include "cli/sweep_verdict.hpp"
#include "sweep/sweep.hpp"

namespace workcell {
namespace {

struct MergeArguments {
  std::vector<std::string> shards;
  SweepVerdict verdict;
};

}  // namespace

Command mergeCommand() {
  const auto arguments = std::make_shared<MergeArguments>();
  return {"merge", "Join the shards of a sweep", "workcell merge shards/* --out sweep",
          arguments->verdict.after({{"SHARD_DIR", &arguments->shards, "The folder of each shard", "", true}}),
          [arguments] {
            const auto& [shards, verdict] = *arguments;
            verdict.requiredRate();  // a mistyped one is refused before anything is written
            return verdict.announce(mergeShards({shards.begin(), shards.end()}, verdict.out));
          }};
}

}  // namespace workcell
