#include "support/allocations.hpp"

namespace {
thread_local size_t mallocCalls = 0;
}

// glibc lets a program replace malloc, and keeps the real one under this name.
extern "C" void* __libc_malloc(size_t size);  // NOLINT(readability-identifier-naming)

extern "C" void* malloc(size_t size) noexcept {
  ++mallocCalls;
  return __libc_malloc(size);
}

size_t workcell::allocationCount() { return mallocCalls; }
