if(WORKCELL_GRAPHICS)
  workcell_module(gui USES render report scene_file simulation PRIVATE PkgConfig::glfw nlohmann_json::nlohmann_json Threads::Threads)
  target_link_libraries(workcell_gui PUBLIC PkgConfig::imgui)
  target_compile_definitions(workcell_gui PUBLIC GLFW_INCLUDE_NONE IMGUI_DEFINE_MATH_OPERATORS)
  workcell_cold(workcell_gui)  # its time goes into OpenGL
endif()

add_executable(workcell)
workcell_sources(workcell cli)
target_include_directories(workcell PRIVATE .)
workcell_cold(workcell)  # its time goes into the engine
target_link_libraries(workcell PRIVATE workcell_derive workcell_identification workcell_sweep CLI11::CLI11 nlohmann_json::nlohmann_json)
set_source_files_properties(cli/command_line.cpp PROPERTIES
  COMPILE_DEFINITIONS WORKCELL_VERSION="${PROJECT_VERSION}" SKIP_UNITY_BUILD_INCLUSION ON)
# What it runs when it is given no command and has no display.
set_source_files_properties(cli/main.cpp PROPERTIES
  COMPILE_DEFINITIONS WORKCELL_FIRST_SCENE="pick-and-place" SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(workcell PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

target_compile_definitions(workcell PRIVATE WORKCELL_GRAPHICS=$<BOOL:${WORKCELL_GRAPHICS}>)
if(WORKCELL_GRAPHICS)
  target_link_libraries(workcell PRIVATE workcell_gui)
endif()
