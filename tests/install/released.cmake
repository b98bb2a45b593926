# Stands in for the CMakeLists.txt of a released commit: builds its library tests, unchanged, against
# an installed library.
cmake_minimum_required(VERSION 3.21)
project(released_tests LANGUAGES CXX)
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
find_package(ssg REQUIRED)
find_package(doctest REQUIRED)

add_subdirectory(checker EXCLUDE_FROM_ALL)
file(GLOB sources tests/support/*.cpp tests/library/*.cpp)
add_executable(library-tests ${sources})
set_source_files_properties(tests/support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(library-tests PRIVATE tests)
target_compile_definitions(library-tests PRIVATE SSG_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                 SSG_BIN_DIR="${CMAKE_PREFIX_PATH}/bin")
target_link_libraries(library-tests PRIVATE ssg::ssg ssg_checker doctest::doctest fmt::fmt)
