#pragma once

#include "core/vectorised.hpp"

namespace workcell {

/// As many numbers as one instruction works on at once, in code that is `vectorised`.
template <class Number, class Vector>
struct alignas(32) Packed {
  static constexpr int kCount = sizeof(Vector) / sizeof(Number);
  using Values = Vector;

  // Left to itself, GCC would copy these in halves, and fill them one lane at a time.
  Packed() = default;
  WORKCELL_INLINE Packed(const Values& given) : values(given) {}
  WORKCELL_INLINE Packed(const Packed& other) : values(other.values) {}
  WORKCELL_INLINE Packed& operator=(const Packed& other) {
    values = other.values;
    return *this;
  }
  WORKCELL_INLINE static Packed all(Number x) { return Values{} + x; }

  WORKCELL_INLINE Number operator[](int lane) const { return values[lane]; }
  WORKCELL_INLINE void operator+=(const Packed& other) { values += other.values; }
  WORKCELL_INLINE void operator-=(const Packed& other) { values -= other.values; }

  WORKCELL_INLINE friend Packed operator+(const Packed& a, const Packed& b) { return a.values + b.values; }
  WORKCELL_INLINE friend Packed operator-(const Packed& a, const Packed& b) { return a.values - b.values; }
  WORKCELL_INLINE friend Packed operator*(const Packed& a, const Packed& b) { return a.values * b.values; }
  WORKCELL_INLINE friend Packed operator/(const Packed& a, const Packed& b) { return a.values / b.values; }
  WORKCELL_INLINE friend Packed operator+(const Packed& a, Number b) { return a.values + b; }
  WORKCELL_INLINE friend Packed operator-(const Packed& a, Number b) { return a.values - b; }
  WORKCELL_INLINE friend Packed operator*(const Packed& a, Number b) { return a.values * b; }
  WORKCELL_INLINE friend Packed operator*(Number a, const Packed& b) { return a * b.values; }

  Values values;
};

}  // namespace workcell
