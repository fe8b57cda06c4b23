#include "bindings/bindings.hpp"

#include "api/for_python.hpp"

namespace workcell::python {
namespace {

/// A message may quote a file that is not UTF-8.
py::object pythonError(const char* type, const std::exception& error) {
  const py::object message = py::bytes(error.what()).attr("decode")("utf-8", "replace");
  return py::module_::import("workcell._errors").attr(type)(message);
}

void translateError(std::exception_ptr thrown) {
  py::object raised;
  try {
    std::rethrow_exception(std::move(thrown));
  } catch (const InputError& error) {
    raised = pythonError("InputError", error);
  } catch (const RunError& error) {
    raised = pythonError("RunError", error);
    raised.attr("cause") = error.cause();
  }
  PyErr_SetObject(py::type::handle_of(raised).ptr(), raised.ptr());
}

py::list stepKinds() {
  using namespace py::literals;
  py::list kinds;
  for (const internal::StepKind& kind : internal::stepKinds()) {
    py::list keys;
    for (const internal::StepKey& key : kind.keys) {
      keys.append(py::dict("name"_a = key.name, "help"_a = key.help, "takes"_a = key.takes, "fallback"_a = key.fallback,
                           "kind"_a = key.kind, "required"_a = key.required));
    }
    kinds.append(py::dict("name"_a = kind.name, "help"_a = kind.help, "keys"_a = keys, "shorthand"_a = kind.shorthand));
  }
  return kinds;
}

}  // namespace
}  // namespace workcell::python

PYBIND11_MODULE(_core, module) {  // NOLINT(readability-identifier-naming)
  using namespace workcell::python;
  py::options options;
  options.disable_function_signatures();  // they would name every array `handle`; the docstrings give their own
  py::register_local_exception_translator(translateError);
  module.attr("version") = WORKCELL_VERSION;
  module.def("program", &workcell::internal::program);
  module.def("step_kinds", &stepKinds);
  bindRobot(module);
  bindSimulation(module);
}
