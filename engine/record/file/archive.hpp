#pragma once

// Bytes of a recording, out and in. Both archives have the same calls, so that a layout is stated once.

#include <bit>
#include <cstring>
#include <map>
#include <variant>

#include "model/mesh.hpp"

namespace workcell::layout {

static_assert(std::endian::native == std::endian::little, "recordings are little-endian");

/// The rest of a recording cannot be read.
struct Damage {};

inline void require(bool condition) {
  if (!condition) throw Damage{};
}

class WritingArchive {
 public:
  static constexpr bool kReads = false;

  void bytes(const void* data, size_t count) { content.append(static_cast<const char*>(data), count); }

  /// Seven bits a byte, the low ones first.
  uint32_t count(size_t value) {
    for (size_t rest = value;; rest >>= 7) {
      content += static_cast<char>(rest < 0x80 ? rest : rest | 0x80);
      if (rest < 0x80) return static_cast<uint32_t>(value);
    }
  }

  /// Writes its number, 0 for null, and returns it if its content is to follow.
  template <class T>
  T* shared(const std::shared_ptr<const T>& pointer) {
    const auto [entry, isNew] = numbers_.try_emplace(pointer, numbers_.size());
    count(entry->second);
    return isNew ? const_cast<T*>(pointer.get()) : nullptr;
  }

  std::string content;

 private:
  std::map<std::shared_ptr<const void>, size_t> numbers_{{nullptr, 0}};
};

class ReadingArchive {
 public:
  static constexpr bool kReads = true;

  void bytes(void* data, size_t count) {
    require(count <= rest.size());
    std::memcpy(data, rest.data(), count);
    rest.remove_prefix(count);
  }

  uint32_t count(size_t /*value*/ = 0) {
    uint32_t value = 0;
    for (int shift = 0;; shift += 7) {
      require(shift < 32 && !rest.empty());
      const auto byte = static_cast<uint8_t>(rest.front());
      rest.remove_prefix(1);
      value |= (byte & 0x7FU) << shift;
      if (byte < 0x80) return value;
    }
  }

  template <class T>
  T* shared(std::shared_ptr<const T>& pointer) {
    const uint32_t number = count();
    if (number == 0) return nullptr;
    if (number == shared_.size() + 1) {
      const auto content = std::make_shared<T>();
      shared_.emplace_back(pointer = content);
      return content.get();
    }
    require(number <= shared_.size() && std::holds_alternative<std::shared_ptr<const T>>(shared_[number - 1]));
    pointer = std::get<std::shared_ptr<const T>>(shared_[number - 1]);
    return nullptr;
  }

  std::string_view rest;

 private:
  std::vector<std::variant<std::shared_ptr<const Mesh>, std::shared_ptr<const Image>>> shared_;
};

}  // namespace workcell::layout
