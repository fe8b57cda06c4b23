#pragma once

#include <deque>

#include "cell/probes.hpp"
#include "record/sample.hpp"
#include "record/summary.hpp"

namespace workcell::v1 {

/// A run's samples as they were taken, since code says only at the end whether and where they are to be written.
class RunLog final : public SampleSink {
 public:
  void start(const RunHeader& header) override { header_ = header; }
  void add(const Sample& sample) override;

  /// Code may name a signal at any time. Those that `probes` has gained are logged too, as 0 until now.
  void takeNewSignals(const Probes& probes);

  /// Gives those signals the columns that they would have had from the start.
  void close(Summary summary);

  const RunHeader& header() const { return header_; }
  const std::deque<Sample>& samples() const { return samples_; }
  const Summary& summary() const { return summary_; }

  void replay(SampleSink& sink) const;

 private:
  struct LateSignal {
    Probe probe;
    std::vector<double> values;
  };

  RunHeader header_;
  std::deque<Sample> samples_;
  std::vector<LateSignal> late_;
  Summary summary_;
};

}  // namespace workcell::v1
