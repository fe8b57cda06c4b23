#include "formats/sdf/omissions.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace workcell {

void Omissions::add(const Location& where, const std::string& name, const std::string& cause) {
  const auto found = std::ranges::find(entries_, cause, &Entry::cause);
  std::vector<std::string>& names =
      (found == entries_.end() ? entries_.emplace_back(Entry{where, cause}) : *found).names;
  if (!name.empty() && (names.empty() || names.back() != name)) names.push_back(name);
}

Warnings Omissions::warnings() const {
  Warnings all;
  for (const auto& [where, cause, names] : entries_)
    all.push_back(describe(where, names.empty() ? cause : join(names) + ": " + cause));
  return all;
}

}  // namespace workcell
