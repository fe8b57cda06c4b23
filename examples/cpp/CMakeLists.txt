# A project of its own: cmake -S . -B build -DCMAKE_PREFIX_PATH=WHERE_WORKCELL_IS_INSTALLED
cmake_minimum_required(VERSION 3.16)
project(WorkcellExample CXX)

find_package(Workcell REQUIRED)
add_executable(example example.cpp)
target_link_libraries(example PRIVATE Workcell::workcell)
