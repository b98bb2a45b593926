# The Python package: the module ssg._core, and the programs inside the package. pip runs this file.
cmake_minimum_required(VERSION 3.21)
project(ssg_python LANGUAGES CXX)

set(SSG_BUILD_TREE "" CACHE PATH "A finished build of the project, to take in place of compiling it")
cmake_path(GET PROJECT_SOURCE_DIR PARENT_PATH root)
list(APPEND CMAKE_MODULE_PATH ${root}/reference/cmake)

# One message names all that is missing, since pip shows little of a failed build.
set(libraries FLINT Eigen3 fmt ZLIB LibArchive nlohmann_json CLI11 rapidcheck)
set(debian_packages libflint-dev libeigen3-dev libfmt-dev zlib1g-dev libarchive-dev
                    nlohmann-json3-dev libcli11-dev librapidcheck-dev)
foreach(library package IN ZIP_LISTS libraries debian_packages)
  find_package(${library} QUIET)
  if(NOT ${library}_FOUND)
    string(APPEND missing " ${library}")
    string(APPEND to_install " ${package}")
  endif()
endforeach()
find_library(NETTLE_LIBRARY nettle)
if(NOT NETTLE_LIBRARY)
  string(APPEND missing " Nettle")
  string(APPEND to_install " nettle-dev")
endif()
find_package(Python 3.11 QUIET COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND)
  string(APPEND missing " Python.h")
  string(APPEND to_install " python3-dev")
endif()
if(missing)
  message(FATAL_ERROR "ssg needs these, which pip cannot install:${missing}\n"
                      "On Debian or Ubuntu, run this and try again:\n"
                      "  sudo apt-get install${to_install}")
endif()
find_package(Threads REQUIRED)
find_package(nanobind CONFIG REQUIRED)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
if(SSG_BUILD_TREE)
  include(${SSG_BUILD_TREE}/built-targets.cmake)
else()
  set(SSG_BUILD_PROGRAMS ON CACHE BOOL "")
  add_subdirectory(${root} project EXCLUDE_FROM_ALL)
endif()

file(GLOB sources CONFIGURE_DEPENDS binding/*.cpp)
nanobind_add_module(_core NB_SUPPRESS_WARNINGS ${sources})
set_target_properties(nanobind-static PROPERTIES UNITY_BUILD OFF)
if(SSG_BUILD_TREE)  # the nanobind of python/requirements.txt, which builds quicker as its own one unit
  set_target_properties(nanobind-static PROPERTIES SOURCES ${NB_DIR}/src/nb_combined.cpp)
endif()
set_target_properties(_core PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON NO_SYSTEM_FROM_IMPORTED ON)
target_include_directories(_core PRIVATE ${root})
target_compile_options(_core PRIVATE -Wall -Wextra -Wpedantic -Wshadow
                                     $<$<BOOL:${SSG_WARNINGS_AS_ERRORS}>:-Werror>)
target_link_libraries(_core PRIVATE ssg_cli ssg_judge ssg_checker)
install(TARGETS _core DESTINATION ssg)

install(FILES _ssg_programs.py DESTINATION .)
foreach(program ssg-program ssg-certify ssg-check ssg-diff ssg-properties)
  add_dependencies(_core ${program})
  install(PROGRAMS $<TARGET_FILE:${program}> DESTINATION ssg/bin)
endforeach()

# Coq builds this one, so it is there only after `./dev prove`.
set(tree ${root}/build)
if(SSG_BUILD_TREE)
  set(tree ${SSG_BUILD_TREE})
endif()
install(PROGRAMS ${tree}/bin/ssg-check-verified DESTINATION ${SKBUILD_SCRIPTS_DIR} OPTIONAL)
