include(CheckCXXCompilerFlag)

# Eigen and the standard library are parsed once, for every target.
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/precompiled.cpp CONTENT "")
add_library(workcell_precompiled OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
target_link_libraries(workcell_precompiled PRIVATE Eigen3::Eigen fmt::fmt)
target_precompile_headers(workcell_precompiled PRIVATE
  <algorithm> <charconv> <chrono> <coroutine> <deque> <filesystem> <fstream> <functional> <map> <memory> <mutex> <numeric>
  <optional> <queue> <set> <span> <string> <thread> <variant> <vector>
  <Eigen/Cholesky> <Eigen/Core> <Eigen/Geometry> <fmt/format.h>)

# workcell_sources(TARGET FOLDER): every .cpp under FOLDER belongs to TARGET.
function(workcell_sources target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  target_sources(${target} PRIVATE ${sources})
  target_precompile_headers(${target} REUSE_FROM workcell_precompiled)
endfunction()

# workcell_cold(TARGET): a run spends no time worth saving in it, so it is optimised for a short build.
function(workcell_cold target)
  target_compile_options(${target} PRIVATE -O1 "$<$<CXX_COMPILER_ID:GNU>:-fno-ipa-modref;-fno-ipa-pure-const>")
  # From GCC 13, -O2 on x86 turns these on, and a file that differs in them cannot use the precompiled header.
  check_cxx_compiler_flag(-munroll-only-small-loops HAS_UNROLL_ONLY_SMALL_LOOPS)
  if(HAS_UNROLL_ONLY_SMALL_LOOPS)
    target_compile_options(${target} PRIVATE -munroll-only-small-loops -mvzeroupper)
  endif()
endfunction()

# workcell_module(FOLDER [USES modules...] [PRIVATE libraries...]): one folder, one static library.
function(workcell_module folder)
  cmake_parse_arguments(ARG "" "" "USES;PRIVATE" ${ARGN})
  list(TRANSFORM ARG_USES PREPEND workcell_)
  add_library(workcell_${folder} STATIC)
  workcell_sources(workcell_${folder} ${folder})
  target_include_directories(workcell_${folder} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(workcell_${folder} PUBLIC ${ARG_USES} Eigen3::Eigen fmt::fmt PRIVATE ${ARG_PRIVATE})
endfunction()
