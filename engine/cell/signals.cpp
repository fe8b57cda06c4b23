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
  refuseOutput(name);
  written_.insert(name.text);
  return (*this)[name];
}

void Signals::refuseOutput(const Name& name) const {
  if (!isOutput(name.text)) return;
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
  for (const Name& use : firstUses_) checkName(use, scene);
}

void Signals::checkName(const Name& name, const Scene& scene) const {
  const auto [owner, own] = splitFrame(name.text);
  if (own.empty() || scene.findDevice(owner) == nullptr || std::ranges::count(declared_, name.text) > 0) return;
  throw InputError(name.where, fmt::format("'{}' has no signal '{}'{}", owner, own, suggestion(name.text, declared_)));
}

void Signals::checkWritable(const Name& name, const Scene& scene) const {
  checkName(name, scene);
  refuseOutput(name);
}

std::vector<std::string> Signals::names() const {
  std::vector<std::string> names(firstUses_.size());
  std::ranges::transform(firstUses_, names.begin(), &Name::text);
  return names;
}

}  // namespace workcell
