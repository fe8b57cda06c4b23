#include "support/allocations.hpp"

namespace {
thread_local size_t mallocCalls = 0;
}

#ifdef WORKCELL_SANITIZED

// A sanitizer has its own malloc, which calls this.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" void __sanitizer_malloc_hook(const volatile void* /*block*/, size_t /*size*/) { ++mallocCalls; }

#else

// glibc lets a program replace malloc, and keeps the real one under this name.
extern "C" void* __libc_malloc(size_t size);  // NOLINT(readability-identifier-naming)

extern "C" void* malloc(size_t size) noexcept {
  ++mallocCalls;
  return __libc_malloc(size);
}

#endif

size_t workcell::allocationCount() { return mallocCalls; }
