# OpenGL and EGL are not linked: they are looked up when a picture is wanted, so that headless commands start fast.
find_path(OPENGL_HEADERS GL/glcorearb.h REQUIRED)
find_package(Freetype REQUIRED)
add_library(workcell_drawing INTERFACE)
target_include_directories(workcell_drawing SYSTEM INTERFACE ${OPENGL_HEADERS})
target_link_libraries(workcell_drawing INTERFACE Freetype::Freetype ${CMAKE_DL_LIBS})

pkg_check_modules(glfw REQUIRED IMPORTED_TARGET glfw3)
pkg_check_modules(imgui QUIET IMPORTED_TARGET imgui)
if(NOT imgui_FOUND)
  # conda-forge's has no pkg-config file, and its CMake package asks for Vulkan's headers.
  find_path(IMGUI_HEADERS imgui.h PATH_SUFFIXES imgui REQUIRED)
  find_library(IMGUI_LIBRARY imgui REQUIRED)
  add_library(PkgConfig::imgui INTERFACE IMPORTED)
  target_include_directories(PkgConfig::imgui INTERFACE ${IMGUI_HEADERS})
  target_link_libraries(PkgConfig::imgui INTERFACE ${IMGUI_LIBRARY})
endif()
