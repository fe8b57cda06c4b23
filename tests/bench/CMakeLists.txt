# One program, which tests/bench/run builds and ctest leaves alone.
add_executable(workcell_bench ../motion/rig.cpp ../motion/shelf_cell.cpp)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
target_sources(workcell_bench PRIVATE ${sources})
target_precompile_headers(workcell_bench REUSE_FROM workcell_precompiled)
target_include_directories(workcell_bench PRIVATE . ..)
target_link_libraries(workcell_bench PRIVATE
  workcell_derive workcell_motion workcell_support workcell_sweep benchmark::benchmark PkgConfig::kdl)
set_target_properties(workcell_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

add_executable(planning_times)
workcell_sources(planning_times release)
target_link_libraries(planning_times PRIVATE workcell_simulation)

set(WORKCELL_PEERS "" CACHE PATH "A conda prefix with MuJoCo and Pinocchio, for the benchmarks")
if(WORKCELL_PEERS)
  workcell_sources(workcell_bench peers)
  # The prefix has an Eigen and a fmt of its own, so only MuJoCo's headers are let into view.
  file(COPY ${WORKCELL_PEERS}/include/mujoco DESTINATION peer_headers)
  target_include_directories(workcell_bench SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/peer_headers)
  set_source_files_properties(peers/mujoco_library.cpp PROPERTIES
    COMPILE_DEFINITIONS WORKCELL_MUJOCO_LIBRARY="${WORKCELL_PEERS}/lib/libmujoco.so" SKIP_UNITY_BUILD_INCLUSION ON)
  target_link_libraries(workcell_bench PRIVATE pinocchio_peer ${CMAKE_DL_LIBS})

  # At its best: for this very processor, and with fused multiply-add.
  add_library(pinocchio_peer SHARED pinocchio/pinocchio_peer.cpp)
  target_compile_options(pinocchio_peer PRIVATE -O3 -march=native -ffp-contract=fast -w)
  target_link_options(pinocchio_peer PRIVATE LINKER:-Bsymbolic)
  target_link_libraries(pinocchio_peer PRIVATE Eigen3::Eigen)
  target_include_directories(pinocchio_peer SYSTEM PRIVATE ${WORKCELL_PEERS}/include)
endif()
