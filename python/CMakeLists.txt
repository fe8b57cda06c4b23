# The module uses the engine through the shared library alone.
Python_add_library(workcell_python MODULE WITH_SOABI)
workcell_sources(workcell_python bindings)
target_include_directories(workcell_python PRIVATE . ${PROJECT_SOURCE_DIR}/engine)
target_link_libraries(workcell_python PRIVATE Workcell::workcell pybind11::headers)
target_compile_definitions(workcell_python PRIVATE WORKCELL_VERSION="${PROJECT_VERSION}")
# Python.h must come before any other header.
set_target_properties(workcell_python PROPERTIES OUTPUT_NAME _core DISABLE_PRECOMPILE_HEADERS ON
  LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/workcell)
add_dependencies(workcell_python workcell)  # for `show`

# With these links, build/python holds the whole package, and an edit to a .py file needs no build.
file(GLOB package_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} workcell/*.py workcell/*.pyi workcell/py.typed)
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/workcell)
foreach(file ${package_files})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${file} ${CMAKE_CURRENT_BINARY_DIR}/${file} SYMBOLIC)
endforeach()
