#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>
#include <string_view>

namespace workcell {

/// SplitMix64. The standard library's distributions differ between implementations; these do not.
class Random {
 public:
  /// Each `stream` name gives its own sequence from one seed.
  explicit Random(uint64_t seed, std::string_view stream = {}) : state_(seed) {
    for (const char c : stream) state_ = next() ^ static_cast<unsigned char>(c);
  }

  uint64_t next() {
    uint64_t z = state_ += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
  }

  double uniform(double low, double high) { return low + (high - low) * static_cast<double>(next() >> 11) * 0x1p-53; }

  double normal(double mean, double deviation) {
    const double radius = std::sqrt(-2 * std::log(1 - uniform(0, 1)));
    return mean + deviation * radius * std::cos(uniform(0, 2 * std::numbers::pi));
  }

  /// From 0 to count - 1.
  int index(size_t count) { return static_cast<int>(next() % count); }

 private:
  uint64_t state_;
};

}  // namespace workcell
