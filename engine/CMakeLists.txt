# A module uses only the ones above it.
workcell_module(core)
set_source_files_properties(core/data_folder.cpp PROPERTIES
  COMPILE_DEFINITIONS WORKCELL_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SKIP_UNITY_BUILD_INCLUSION ON)

workcell_module(model USES core)

workcell_module(kinematics USES model)

workcell_module(dynamics USES kinematics)

workcell_module(scene USES model)
# Declarations run once, so they are built for a short build.
target_compile_options(workcell_scene PRIVATE -O1)

workcell_module(formats USES kinematics scene
  PRIVATE urdfdom::urdfdom_model console_bridge::console_bridge tinyobjloader::tinyobjloader
          PkgConfig::assimp PkgConfig::stb PkgConfig::tinyxml2 PkgConfig::yaml nlohmann_json::nlohmann_json)

workcell_module(physics USES kinematics PRIVATE PkgConfig::bullet)

workcell_module(motion USES dynamics physics)

workcell_module(control USES motion)

workcell_module(devices USES physics scene)

workcell_module(program USES control devices motion)
# In a unity build, GCC takes a coroutine's local variables for the fields of a class in a header.
target_compile_options(workcell_program PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

workcell_module(simulation USES program)

workcell_module(report USES simulation PRIVATE nlohmann_json::nlohmann_json)

workcell_module(sweep USES formats report PRIVATE nlohmann_json::nlohmann_json)

if(WORKCELL_GRAPHICS)
  workcell_module(render USES simulation PRIVATE glad PkgConfig::stb ${CMAKE_DL_LIBS})
endif()
