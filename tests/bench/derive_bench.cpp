#include <benchmark/benchmark.h>
#include <malloc.h>

#include "derive/writers.hpp"

namespace workcell {
namespace {

/// From the robot's file to every part in all four languages.
void timeDerivation(benchmark::State& state, const char* robot) {
  const size_t before = mallinfo2().uordblks + mallinfo2().hblkhd;
  while (state.KeepRunning()) {
    const Derivation derivation = derive(robot);
    const std::array texts{derivationText(derivation), derivationLatex(derivation), sympySource(derivation),
                           matlabSource(derivation)};
    state.counters["terms"] = static_cast<double>(derivation.termCount);
    state.counters["MB held"] = static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd - before) / 1e6;
  }
}

const bool kDerivationsAreRegistered = [] {
  for (const char* robot : {"ur20", "kr210"})
    benchmark::RegisterBenchmark((std::string("Derivations/") + robot + "/Workcell").c_str(), timeDerivation, robot)
        ->Repetitions(3);
  return true;
}();

}  // namespace
}  // namespace workcell
