#include "bindings/bindings.hpp"

namespace workcell::python {

Array toArray(py::handle value, const char* name) {
  if (Array::check_(value)) return py::reinterpret_borrow<Array>(value);
  // NumPy would also make doubles of None, of text and of complex numbers.
  const py::array found = py::array::ensure(value);
  if (!found || std::string_view("biuf").find(found.dtype().kind()) == std::string_view::npos)
    throw InputError(std::string("'") + name + "' must be an array or a list of real numbers");
  return {found};
}

std::string shapeText(const Array& array) { return py::str(array.attr("shape")); }

Eigen::Map<const Vector> asVector(const Array& array, const char* name) {
  if (array.ndim() != 1)
    throw InputError(std::string("'") + name + "' takes one row of numbers, not the shape " + shapeText(array));
  return {array.data(), array.size()};
}

/// Straight from NumPy, as pybind11's constructor takes as long as a robot's forward kinematics.
Array emptyArray(std::span<const py::ssize_t> shape) {
  const auto& numpy = py::detail::npy_api::get();
  PyObject* array =
      numpy.PyArray_NewFromDescr_(numpy.PyArray_Type_, py::dtype::of<double>().release().ptr(),
                                  static_cast<int>(shape.size()), shape.data(), nullptr, nullptr, 0, nullptr);
  if (array == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<Array>(array);
}

Array fromVector(const Vector& vector) {
  Array array = emptyArray(std::array{vector.size()});
  std::copy_n(vector.data(), vector.size(), array.mutable_data());
  return array;
}

Array fromMatrix(const Matrix& matrix) {
  Array array = emptyArray(std::array{matrix.rows(), matrix.cols()});
  std::copy_n(matrix.data(), matrix.size(), array.mutable_data());
  return array;
}

}  // namespace workcell::python
