#include "cell/signals.hpp"

#include <fmt/format.h>
#include "core/text.hpp"

namespace workcell {

double& Signals::operator[](const Name& name) {
  const auto [entry, isNew] = values_.try_emplace(name.text, 0);
  if (isNew) {
    probes_.peaked.push_back({{"signals/" + name.text}, &entry->second});
    firstUses_.push_back(name);
  }
  return entry->second;
}

double& Signals::addToDevice(const std::string& name) {
  ofDevices_.push_back(name);
  return (*this)[{name}];
}

void Signals::check(const Scene& scene) const {
  for (const Name& use : firstUses_) {
    const auto [owner, name] = splitFrame(use.text);
    if (name.empty() || scene.findDevice(owner) == nullptr || isOfDevice(use.text)) continue;
    throw InputError(use.where,
                     fmt::format("'{}' has no signal '{}'{}", owner, name, suggestion(use.text, ofDevices_)));
  }
}

}  // namespace workcell
