find_package(GTest REQUIRED)
find_package(benchmark REQUIRED)
pkg_check_modules(kdl REQUIRED IMPORTED_TARGET orocos-kdl)
include(GoogleTest)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 12)  # test files are much heavier than the engine's

workcell_module(support USES model)
target_link_libraries(workcell_support PUBLIC GTest::gmock nlohmann_json::nlohmann_json)
if(WORKCELL_SANITIZE)
  target_compile_definitions(workcell_support PRIVATE WORKCELL_SANITIZED)
endif()
set_source_files_properties(support/process.cpp PROPERTIES
  COMPILE_DEFINITIONS WORKCELL_PROGRAM="$<TARGET_FILE:workcell>" SKIP_UNITY_BUILD_INCLUSION ON)

# All that ctest runs, without the benchmarks.
add_custom_target(test_programs)
add_dependencies(test_programs workcell)

# workcell_tests(FOLDER libraries...): the tests under FOLDER, as the program test_FOLDER.
function(workcell_tests folder)
  add_executable(test_${folder})
  workcell_sources(test_${folder} ${folder})
  target_link_libraries(test_${folder} PRIVATE workcell_support GTest::gtest_main ${ARGN})
  workcell_cold(test_${folder})
  add_dependencies(test_programs test_${folder})
  gtest_discover_tests(test_${folder} DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 600)
endfunction()

workcell_tests(core)

workcell_tests(model)

workcell_tests(kinematics workcell_formats)

workcell_tests(dynamics workcell_dynamics workcell_formats PkgConfig::kdl)

workcell_tests(identification workcell_identification workcell_formats)
add_dependencies(test_identification workcell)

workcell_tests(formats workcell_scene_file workcell_dynamics workcell_physics)
add_dependencies(test_formats workcell)

workcell_tests(vision workcell_vision)

workcell_tests(derive workcell_derive)

workcell_tests(physics workcell_physics)

workcell_tests(motion workcell_motion workcell_formats)

workcell_tests(navigation workcell_navigation workcell_formats)
target_sources(test_navigation PRIVATE motion/rig.cpp)

if(WORKCELL_GRAPHICS)
  workcell_tests(render workcell_render)
  workcell_tests(gui workcell_gui)
  add_dependencies(test_render workcell)
  add_dependencies(test_gui workcell)
endif()

workcell_tests(cli nlohmann_json::nlohmann_json)
add_dependencies(test_cli workcell)

foreach(folder actions control devices frozen program record report robot scenarios scene_file simulation sweep)
  workcell_tests(${folder} workcell_sweep)
  add_dependencies(test_${folder} workcell)
endforeach()

# The frozen tests are never edited, so they find moved headers under their old names.
target_include_directories(test_frozen PRIVATE support/old_headers)

# Each scene under cases/ is a test, whose first lines give its right result.
find_package(Python3 REQUIRED)
file(GLOB cases RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/cases CONFIGURE_DEPENDS cases/*/*.yaml)
foreach(case ${cases})
  string(REGEX REPLACE "(.*)/(.*)\\.yaml" "Case.\\1.\\2" name ${case})
  add_test(NAME ${name} COMMAND Python3::Interpreter check.py $<TARGET_FILE:workcell> ${case}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/cases)
  set_tests_properties(${name} PROPERTIES TIMEOUT 600)
endforeach()

# Each python/test_*.py is a test.
if(WORKCELL_PYTHON)
  file(GLOB python_tests CONFIGURE_DEPENDS python/test_*.py)
  foreach(file ${python_tests})
    string(REGEX REPLACE ".*/test_(.*)\\.py" "Python.\\1" name ${file})
    add_test(NAME ${name} COMMAND Python::Interpreter -m pytest -rs ${file})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT WORKCELL_BUILD=${PROJECT_BINARY_DIR}
      ENVIRONMENT_MODIFICATION PYTHONPATH=path_list_prepend:${PROJECT_BINARY_DIR}/python)
  endforeach()
  add_dependencies(test_programs workcell_python)
  add_executable(bench_in_cpp)
  workcell_sources(bench_in_cpp python/bench)
  target_link_libraries(bench_in_cpp PRIVATE workcell_dynamics workcell_formats)
endif()

add_subdirectory(bench)
