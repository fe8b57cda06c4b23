#pragma once

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include <span>
#include <workcell/workcell.hpp>

namespace workcell::python {

namespace py = pybind11;

void bindRobot(py::module_& module);
void bindSimulation(py::module_& module);

/// Doubles, row after row.
using Array = py::array_t<double, py::array::c_style | py::array::forcecast>;

/// Copies only if it must. Throws InputError, in which `name` stands for the value.
Array toArray(py::handle value, const char* name);

/// "(3, 4)"
std::string shapeText(const Array& array);

/// The array must outlive the result. Throws InputError unless it has one dimension.
Eigen::Map<const Vector> asVector(const Array& array, const char* name);

Array emptyArray(std::span<const py::ssize_t> shape);

// These copy, so that an array which was handed out never changes.
Array fromVector(const Vector& vector);
Array fromMatrix(const Matrix& matrix);

/// Runs `work` while other Python threads go on. It must not touch Python's objects.
void withoutGil(const std::function<void()>& work);

template <class Work>
auto resultWithoutGil(Work work) {
  std::optional<decltype(work())> result;
  withoutGil([&] { result.emplace(work()); });
  return std::move(*result);
}

/// Called within `withoutGil`, it throws what a signal's handler raises, such as KeyboardInterrupt for Ctrl-C.
void checkSignals();

}  // namespace workcell::python
