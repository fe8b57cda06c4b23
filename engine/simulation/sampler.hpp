#pragma once

#include "record/sample.hpp"
#include "simulation/contact_rules.hpp"

namespace workcell {

/// Takes samples of a cell at a steady rate, and hands them to sinks.
class Sampler {
 public:
  Sampler(const Cell& cell, const CellRobots& robots, Trace& trace, std::vector<SampleSink*> sinks, double rate);

  /// Call it once a step. The last step is always sampled.
  void observe(bool last);

 private:
  void collectBodies();
  void takeTrace();

  const Cell& cell_;
  Trace& trace_;
  std::vector<SampleSink*> sinks_;
  double rate_;
  int64_t taken_ = 0;
  std::vector<const double*> sources_;
  std::vector<std::optional<Pose>> poses_;  ///< as last sent; none once a body is gone
  Sample sample_;
};

}  // namespace workcell
