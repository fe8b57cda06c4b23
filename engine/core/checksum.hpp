#pragma once

#include <cstdint>
#include <string_view>

namespace workcell {

/// 32-bit FNV-1a, which is the same on every machine and in every release.
inline uint32_t checksum(std::string_view bytes) {
  uint32_t hash = 2166136261;
  for (const char byte : bytes) hash = (hash ^ static_cast<uint8_t>(byte)) * 16777619;
  return hash;
}

}  // namespace workcell
