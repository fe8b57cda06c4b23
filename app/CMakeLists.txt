add_executable(workcell)
workcell_sources(workcell cli)
target_include_directories(workcell PRIVATE .)
target_link_libraries(workcell PRIVATE workcell_formats workcell_report CLI11::CLI11 nlohmann_json::nlohmann_json)
set_source_files_properties(cli/command_line.cpp PROPERTIES
  COMPILE_DEFINITIONS WORKCELL_VERSION="${PROJECT_VERSION}" SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(workcell PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
