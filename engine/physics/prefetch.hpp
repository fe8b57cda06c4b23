#pragma once

#include <cstddef>
#include <iterator>

namespace workcell {

/// Asks the processor to bring this memory into its cache.
[[gnu::always_inline]] inline void prefetch(const void* first, size_t bytes) {
  constexpr size_t kCacheLine = 64;
  for (size_t offset = 0; offset < bytes; offset += kCacheLine)
    __builtin_prefetch(static_cast<const char*>(first) + offset);
}

/// How many pointers away from an item of a list the memory is that is to be fetched.
enum class Hops { One, Two, Three };

/// Visits each item. Among thousands of bodies, a step spends a third of its time waiting for memory, so
/// `fetch(item, hops)` is called for items some way ahead, one hop after another.
template <class List, class Fetch, class Visit>
void visitFetchingAhead(const List& list, const Fetch& fetch, const Visit& visit) {
  constexpr size_t kFitsInCache = 300;  // items
  const size_t count = std::size(list);
  for (size_t i = 0; i < count; ++i) {
    if (count > kFitsInCache && i + 3 < count) {
      fetch(list[i + 3], Hops::One);
      fetch(list[i + 2], Hops::Two);
      fetch(list[i + 1], Hops::Three);
    }
    visit(list[i]);
  }
}

}  // namespace workcell
