#include "api/run_log.hpp"

namespace workcell::v1 {

void RunLog::add(const Sample& sample) {
  samples_.push_back(sample);
  for (auto& [probe, values] : late_) values.push_back(*probe.value);
}

void RunLog::takeNewSignals(const Probes& probes) {
  for (size_t i = header_.peakChannels + late_.size(); i < probes.peaked.size(); ++i)
    late_.push_back({probes.peaked[i], std::vector<double>(samples_.size())});
}

void RunLog::close(Summary summary) {
  summary_ = std::move(summary);
  for (const auto& [probe, values] : late_) {
    const auto column = static_cast<ptrdiff_t>(header_.peakChannels++);
    header_.channels.insert(header_.channels.begin() + column, probe.channel);
    for (size_t i = 0; i < samples_.size(); ++i) {
      samples_[i].values.insert(samples_[i].values.begin() + column, values[i]);
      samples_[i].low.push_back(values[i]);
      samples_[i].high.push_back(values[i]);
    }
  }
  late_.clear();
}

void RunLog::replay(SampleSink& sink) const {
  sink.start(header_);
  for (const Sample& sample : samples_) sink.add(sample);
}

}  // namespace workcell::v1
