#include "sweep/journal.hpp"

#include <fmt/format.h>

#include <fstream>
#include <nlohmann/json.hpp>

#include "sweep/variation.hpp"

namespace workcell {

// The keys in the journal are the names of these fields, so renaming one needs a new kJournalFormat.
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Shard, index, count)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SweepIdentity, scene, sceneName, sceneChecksum, settings, variations, seed, runs,
                                   shard)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(RunResult, run, seed, values, settings, passed, cause, message, measures)

namespace {

constexpr int kJournalFormat = 1;

std::string jsonLine(const nlohmann::json& json) {
  return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

SweepIdentity parseIdentity(const std::string& line, const Path& file) {
  const InputError damaged({file.string(), 1}, "this is not the journal of a sweep");
  try {
    const auto json = nlohmann::json::parse(line);
    if (const int format = json.at("format"); format > kJournalFormat) {
      throw InputError(
          {file.string(), 1},
          fmt::format("this sweep has format {}, and this Workcell reads up to format {}; use a newer Workcell", format,
                      kJournalFormat));
    }
    auto identity = json.get<SweepIdentity>();
    const auto [index, count] = identity.shard;
    if (identity.runs < 1 || std::max(identity.runs, count) > kMostRuns || index < 0 || index >= count)
      throw InputError(damaged);
    return identity;
  } catch (const nlohmann::json::exception&) {
    throw InputError(damaged);
  }
}

}  // namespace

std::string journalLine(const SweepIdentity& identity) {
  nlohmann::json json = identity;
  json["format"] = kJournalFormat;
  return jsonLine(json);
}

std::string journalLine(const RunResult& result) { return jsonLine(result); }

std::optional<RunResult> parseJournalLine(std::string_view line) {
  try {
    return nlohmann::json::parse(line).get<RunResult>();
  } catch (const nlohmann::json::exception&) {
    return std::nullopt;
  }
}

SweepResults readJournal(const Path& folder) {
  const Path file = folder / kJournalFile;
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(file, ignored)) {
    throw InputError({folder.string()},
                     fmt::format("there is no {} in it; give a folder that 'workcell sweep' wrote", kJournalFile));
  }
  std::ifstream stream(file);
  if (!stream) throw InputError({file.string()}, "cannot read it: " + std::generic_category().message(errno));
  std::string line;
  std::getline(stream, line);
  SweepResults results{parseIdentity(line, file)};
  const SweepIdentity& identity = results.identity;
  while (std::getline(stream, line)) {
    const std::optional<RunResult> result = parseJournalLine(line);
    if (!result || result->run < 0 || result->run >= identity.runs || !identity.shard.holds(result->run)) continue;
    if (result->values.size() == identity.variations.size()) results.runs[result->run] = *result;
  }
  return results;
}

}  // namespace workcell
