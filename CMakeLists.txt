cmake_minimum_required(VERSION 3.25)
project(Workcell VERSION 0.1.0 DESCRIPTION "A robot work-cell simulator" LANGUAGES C CXX)

option(WORKCELL_TESTS "Build the tests and benchmarks" OFF)
option(WORKCELL_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Modules.cmake)

add_subdirectory(engine)
add_subdirectory(app)
if(WORKCELL_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
