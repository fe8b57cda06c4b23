#pragma once

#include <cstdlib>

namespace workcell {

#ifdef __x86_64__

/// Setting WORKCELL_NO_AVX makes a processor run the code for the oldest ones, to show that the results are the same.
inline const bool kUsesAvx2 = [] {
  __builtin_cpu_init();
  return __builtin_cpu_supports("avx2") && std::getenv("WORKCELL_NO_AVX") == nullptr;
}();

template <class Work>
[[gnu::target("avx2"), gnu::flatten, gnu::noinline]] auto withAvx2(const Work& work) {
  return work();
}

#endif

template <class Work>
[[gnu::flatten, gnu::noinline]] auto withBaseline(const Work& work) {
  return work();
}

/// Compiles `work`, with all that it calls inline, once for each instruction set, and runs the best that this processor
/// has. The sets differ only in the width of their registers: none fuses or reorders, so all give the same bits.
template <class Work>
auto vectorised(const Work& work) {
#ifdef __x86_64__
  if (kUsesAvx2) return withAvx2(work);
#endif
  return withBaseline(work);
}

}  // namespace workcell

/// For functions that take or give a vector. They must be inlined, since the instruction sets pass vectors differently.
#define WORKCELL_INLINE [[gnu::always_inline]] inline
