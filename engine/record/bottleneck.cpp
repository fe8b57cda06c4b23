#include "record/bottleneck.hpp"

#include <algorithm>
#include <map>

namespace workcell {

std::vector<Bottleneck> bottlenecksOf(const std::vector<StepSpan>& steps, const std::vector<StepLimit>& limits) {
  std::map<std::array<std::string, 3>, std::map<int, double>> timeByLine;
  for (const auto& [step, limit, joint, time] : limits) {
    if (step < steps.size() && time > 0) timeByLine[{steps[step].robot, limit, joint}][steps[step].line] += time;
  }
  std::vector<Bottleneck> all;
  for (const auto& [names, lines] : timeByLine) {
    const auto longest = std::ranges::max_element(lines, {}, [](const auto& entry) { return entry.second; });
    all.push_back({names[0], names[1], names[2], 0, longest->first});
    for (const auto& [line, time] : lines) all.back().time += time;
  }
  std::ranges::stable_sort(all, std::greater(), &Bottleneck::time);
  return all;
}

std::string limitText(const std::string& limit, const std::string& joint) {
  return joint.empty() ? limit : limit + " (" + joint + ")";
}

}  // namespace workcell
