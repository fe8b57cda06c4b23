#pragma once

#include "formats/xacro/value.hpp"

namespace workcell::xacro {

/// Bounds the time, memory and stack of one expansion. A unit is about two bytes, or a few nanoseconds.
/// Going over throws InputError.
class Budget {
 public:
  void spend(size_t units);
  /// For all that it holds, counting a shared part each time it appears.
  void spendOn(const Value& value, int nesting = 0);

  /// One level of recursion, for as long as it lives.
  class Level {
   public:
    explicit Level(Budget& budget);
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { --budget_.depth_; }

   private:
    Budget& budget_;
  };

 private:
  size_t spent_ = 0;
  int depth_ = 0;
};

}  // namespace workcell::xacro
