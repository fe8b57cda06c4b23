# All that Workcell needs to be built and tested, from conda-forge. ./run reads this file where apt cannot serve, and
# installs only the groups that it needs: keep one package a line, under the comment that names its group.
name: workcell
channels:
  - conda-forge
  - nodefaults
dependencies:
  # build
  - c-compiler
  - cxx-compiler
  - cmake>=3.25
  - ninja
  - pkg-config
  - assimp
  - bullet-cpp>=3.25
  - cli11
  - console_bridge
  - eigen>=3.4
  - fmt
  - libjpeg-turbo
  - libpng
  - nlohmann_json
  - pybind11
  - python>=3.10
  - tinyxml2
  - urdfdom
  - yaml
  - zlib
  # graphics
  - fonts-conda-forge
  - freetype
  - glfw
  - imgui
  - libegl-devel
  - libgl-devel
  - mesalib
  # python
  - matplotlib-base
  - numpy
  - sympy
  # test
  - benchmark
  - ffmpeg
  - gmock
  - gtest
  - orocos-kdl
  - pytest
  - pyyaml
