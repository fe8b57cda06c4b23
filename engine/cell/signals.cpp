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

double& Signals::addOutput(const std::string& name) {
  outputs_.push_back(name);
  return addInput(name);
}

double& Signals::addInput(const std::string& name) {
  declared_.push_back(name);
  return (*this)[{name}];
}

double& Signals::addRequest(const Name& name) {
  requests_.push_back(name.text);
  return (*this)[name];
}

double& Signals::writable(const Name& name) {
  written_.insert(name.text);
  if (!isOutput(name.text)) return (*this)[name];
  throw InputError(name.where, fmt::format("'{}' is an output of '{}', so a program can read it but not set it",
                                           name.text, splitFrame(name.text).first));
}

const double* Signals::findProbe(const std::string& name) const {
  for (const auto* probes : {&probes_.peaked, &probes_.sampled}) {
    for (const Probe& probe : *probes) {
      if (probe.channel.name == name) return probe.value;
    }
  }
  return nullptr;
}

double Signals::read(const Name& name) {
  const double* logged = values_.contains(name.text) ? nullptr : findProbe(name.text);
  if (logged == nullptr) return (*this)[name];
  for (const auto& refresh : probes_.refreshes) refresh();
  return *logged;
}

bool Signals::isNeverSet(const std::string& name) const {
  return !written_.contains(name) && !isOfDevice(name) && findProbe(name) == nullptr;
}

void Signals::check(const Scene& scene) const {
  for (const Name& use : firstUses_) {
    const auto [owner, name] = splitFrame(use.text);
    if (name.empty() || scene.findDevice(owner) == nullptr || std::ranges::count(declared_, use.text) > 0) continue;
    throw InputError(use.where, fmt::format("'{}' has no signal '{}'{}", owner, name, suggestion(use.text, declared_)));
  }
}

}  // namespace workcell
