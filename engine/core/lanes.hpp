#pragma once

#include <bit>
#include <cstdint>
#include <limits>
#include <utility>

#include "core/packed.hpp"

namespace workcell {

using EightFloats = float __attribute__((vector_size(32)));
using EightWords = int32_t __attribute__((vector_size(32)));
using Lanes = Packed<float, EightFloats>;

/// The outcome of a comparison, in each lane.
struct alignas(32) LaneMask {
  EightWords values;

  /// Lane 0 is the lowest.
  WORKCELL_INLINE unsigned bits() const {
#ifdef __SSE2__
    const auto signs = reinterpret_cast<Lanes::Values>(values);
    return __builtin_ia32_movmskps(__builtin_shufflevector(signs, signs, 0, 1, 2, 3)) |
           __builtin_ia32_movmskps(__builtin_shufflevector(signs, signs, 4, 5, 6, 7)) << 4;
#else
    unsigned result = 0;
    for (int lane = 0; lane < Lanes::kCount; ++lane) result |= values[lane] & (1 << lane);
    return result;
#endif
  }
};

WORKCELL_INLINE LaneMask operator<(const Lanes& a, const Lanes& b) { return {a.values < b.values}; }

WORKCELL_INLINE Lanes select(const LaneMask& mask, const Lanes& yes, const Lanes& no) {
  return {mask.values < 0 ? yes.values : no.values};
}
WORKCELL_INLINE Lanes min(const Lanes& a, const Lanes& b) { return {a.values < b.values ? a.values : b.values}; }
WORKCELL_INLINE Lanes max(const Lanes& a, const Lanes& b) { return {a.values > b.values ? a.values : b.values}; }
WORKCELL_INLINE Lanes abs(const Lanes& a) {
  return {reinterpret_cast<Lanes::Values>(reinterpret_cast<EightWords>(a.values) & INT32_MAX)};
}

/// Each lane takes the value of the next, and the last keeps its own.
WORKCELL_INLINE Lanes following(const Lanes& a) {
  return {__builtin_shufflevector(a.values, a.values, 1, 2, 3, 4, 5, 6, 7, 7)};
}

/// The first lane that holds the least value.
WORKCELL_INLINE int leastLane(const Lanes& a) {
  Lanes least = min(a, {__builtin_shufflevector(a.values, a.values, 4, 5, 6, 7, 0, 1, 2, 3)});
  least = min(least, {__builtin_shufflevector(least.values, least.values, 2, 3, 0, 1, 6, 7, 4, 5)});
  least = min(least, {__builtin_shufflevector(least.values, least.values, 1, 0, 3, 2, 5, 4, 7, 6)});
  return std::countr_one((least < a).bits()) % Lanes::kCount;
}

/// Finds the least of many values, which it is shown a block of lanes at a time.
class LeastOfBlocks {
 public:
  WORKCELL_INLINE void add(const Lanes& block) {
    where_ = select(block < least_, next_, where_);
    least_ = min(block, least_);
    next_ = next_ + 1;
  }

  /// The block, and the lane in it.
  WORKCELL_INLINE std::pair<int, int> place() const {
    const int lane = leastLane(least_);
    return {static_cast<int>(where_[lane]), lane};
  }

 private:
  Lanes least_ = Lanes::all(std::numeric_limits<float>::infinity());
  Lanes where_{};
  Lanes next_{};
};

}  // namespace workcell
