#include "bindings/bindings.hpp"

#include <cxxabi.h>
#include <unistd.h>

namespace workcell::python {
namespace {

/// As Python exits, it ends a daemon thread that asks for the lock by unwinding it, and C++ destructors would then
/// touch objects without the lock. So such a thread waits here for the process to end.
void retakeGil(PyThreadState* thread) {
  try {
    PyEval_RestoreThread(thread);
  } catch (const abi::__forced_unwind&) {
    for (;;) pause();
  }
}

}  // namespace

void withoutGil(const std::function<void()>& work) {
  std::exception_ptr error;
  PyThreadState* thread = PyEval_SaveThread();
  try {
    work();
  } catch (...) {
    error = std::current_exception();
  }
  retakeGil(thread);
  if (error) std::rethrow_exception(error);
}

void checkSignals() {
  if (gettid() != getpid()) return;  // only the main thread handles signals
  const py::gil_scoped_acquire lock;
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

}  // namespace workcell::python
