#pragma once

#include <functional>
#include <string_view>

namespace workcell {

/// A hash of the bytes of values that have no padding, to tell whether something must be drawn again.
class Fingerprint {
 public:
  template <class... Plain>
  void add(const Plain&... values) {
    const std::hash<std::string_view> hash;
    ((hash_ = hash_ * 31 + hash({reinterpret_cast<const char*>(std::addressof(values)), sizeof(Plain)})), ...);
  }

  bool operator==(const Fingerprint&) const = default;

 private:
  size_t hash_ = 0;
};

}  // namespace workcell
