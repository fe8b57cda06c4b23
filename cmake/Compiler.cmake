set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 42)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# The engine is compiled once, for programs and shared libraries alike. Hidden symbols keep its calls direct.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_CXX_COMPILE_OPTIONS_PIE -fPIC)  # so that programs can share the libraries' precompiled header

# Fused multiply-add would make results depend on the processor.
add_compile_options(-ffp-contract=off -fno-math-errno)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # A compiler run needs about a gigabyte in the end. Collecting its garbage before that only takes time.
  add_compile_options(--param=ggc-min-heapsize=1048576)
endif()

# A user's build goes without warnings, which take time to find. Designated initialisers leave out defaults on purpose.
if(WORKCELL_WERROR)
  add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-Wall;-Wextra;-Wpedantic;-Wno-missing-field-initializers;-Werror>")
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports these inside std::string, std::optional and Eigen for correct code (GCC bugs 105329 and 80635).
    add_compile_options(-Wno-restrict -Wno-array-bounds -Wno-stringop-overflow -Wno-stringop-overread -Wno-maybe-uninitialized)
  endif()
elseif(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  add_compile_options(-w)  # each new GCC has false alarms of its own, even when it is asked for none
endif()
if(WORKCELL_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1 -D_GLIBCXX_ASSERTIONS")
  add_compile_options(-fsanitize=${WORKCELL_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${WORKCELL_SANITIZE})
endif()
if(WORKCELL_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
