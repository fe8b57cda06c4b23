# A module includes only from those that it USES, and from what they use.
workcell_module(core PRIVATE Iconv::Iconv)
set_source_files_properties(core/data_folder.cpp PROPERTIES
  COMPILE_DEFINITIONS WORKCELL_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SKIP_UNITY_BUILD_INCLUSION ON)

workcell_module(model USES core)

workcell_module(kinematics USES model)

workcell_module(dynamics USES kinematics)

workcell_module(identification USES dynamics)

workcell_module(vision USES model PRIVATE JPEG::JPEG PNG::PNG)

workcell_module(formats USES kinematics vision
  PRIVATE urdfdom::urdfdom_model console_bridge::console_bridge PkgConfig::assimp PkgConfig::tinyxml2 PkgConfig::yaml
          nlohmann_json::nlohmann_json)

workcell_module(derive USES dynamics formats)
workcell_cold(workcell_derive)

workcell_module(scene USES model)
workcell_cold(workcell_scene)

workcell_module(scene_file USES formats scene)

workcell_module(physics USES kinematics PRIVATE PkgConfig::bullet)

workcell_module(motion USES dynamics physics)

workcell_module(navigation USES motion)

workcell_module(control USES dynamics)

workcell_module(record USES scene)

workcell_module(cell USES physics record)

workcell_module(devices USES cell vision)

workcell_module(robot USES cell control navigation)

workcell_module(actions USES robot)
# In a unity build, GCC takes a coroutine's local variables for the fields of a class in a header.
target_compile_options(workcell_actions PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

workcell_module(program USES actions devices scene_file)

workcell_module(simulation USES devices program)

workcell_module(report USES kinematics record PRIVATE nlohmann_json::nlohmann_json)

if(WORKCELL_GRAPHICS)
  workcell_module(render USES record vision PRIVATE workcell_drawing)
else()
  add_library(workcell_render INTERFACE)
endif()

workcell_module(sweep USES report scene_file simulation PRIVATE nlohmann_json::nlohmann_json)
workcell_cold(workcell_sweep)

workcell_module(api USES derive render report scene_file simulation)
target_include_directories(workcell_api PUBLIC api)
target_compile_definitions(workcell_api PRIVATE WORKCELL_GRAPHICS=$<BOOL:${WORKCELL_GRAPHICS}>)

# The installed library: all that `api` uses, with only its public classes in view.
add_library(workcell_library SHARED ${PROJECT_BINARY_DIR}/precompiled.cpp)
add_library(Workcell::workcell ALIAS workcell_library)
target_link_libraries(workcell_library PUBLIC Eigen3::Eigen PRIVATE $<LINK_LIBRARY:WHOLE_ARCHIVE,workcell_api>)
target_include_directories(workcell_library INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api> $<INSTALL_INTERFACE:include>)
target_compile_features(workcell_library INTERFACE cxx_std_17)
set_target_properties(workcell_library PROPERTIES OUTPUT_NAME workcell EXPORT_NAME workcell SOVERSION 1
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

# These run in every step. In a unity build GCC uses up its budget for inlining, and would call Eigen's smallest loops.
foreach(module kinematics dynamics physics control)
  set_target_properties(workcell_${module} PROPERTIES UNITY_BUILD_BATCH_SIZE 28)
  target_compile_options(workcell_${module} PRIVATE
    "$<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=200;--param=max-inline-insns-single=200>")
endforeach()
