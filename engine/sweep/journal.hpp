#pragma once

// A sweep's folder keeps a journal: a line of JSON for its identity, then one for each run as it ends.
// Resuming and merging read nothing else.

#include "core/output_file.hpp"
#include "sweep/results.hpp"

namespace workcell {

inline constexpr auto kJournalFile = "sweep.jsonl";

std::string journalLine(const SweepIdentity& identity);
std::string journalLine(const RunResult& result);

/// None for a line that is cut short or damaged.
std::optional<RunResult> parseJournalLine(std::string_view line);

/// The runs whose lines are whole. Throws InputError.
SweepResults readJournal(const Path& folder);

}  // namespace workcell
