find_package(doctest REQUIRED)

add_library(ssg_test_support STATIC support/main.cpp support/scratch.cpp)
target_link_libraries(ssg_test_support PUBLIC doctest::doctest ssg fmt::fmt)
target_compile_definitions(ssg_test_support
  PUBLIC SSG_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SSG_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
         $<$<BOOL:${SSG_SANITIZE}>:SSG_SANITIZED>)
# The time of a test goes into the library and the programs, and that of its build into itself.
target_compile_options(ssg_test_support PUBLIC -O0)

# One program for each folder of `*_test.cpp` files, and one ctest entry for each file.
function(ssg_test_folder folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}-tests ${sources})
  set_target_properties(${folder}-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  target_link_libraries(${folder}-tests PRIVATE ssg_test_support ${ARGN})
  list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
  foreach(source ${sources})
    cmake_path(GET source STEM stem)
    string(REGEX REPLACE "_test$" "" name ${stem})
    add_test(NAME ${folder}/${name} COMMAND ${folder}-tests --source-file=*/${stem}.cpp)
    set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT 900
      SKIP_REGULAR_EXPRESSION "SKIPPED: .*Status: SUCCESS" FAIL_REGULAR_EXPRESSION "test cases: +0 ")
  endforeach()
endfunction()

ssg_test_folder(library ssg_checker)
ssg_test_folder(fuzz ssg_diff ssg_agreement)
ssg_test_folder(programs nlohmann_json::nlohmann_json)
ssg_test_folder(judging ssg_diff nlohmann_json::nlohmann_json)
ssg_test_folder(diff ssg_diff nlohmann_json::nlohmann_json)
ssg_test_folder(properties ssg_runner ssg_statements ssg_agreement)

add_test(NAME conformance
         COMMAND ${PROJECT_SOURCE_DIR}/certificates/conformance/run $<TARGET_FILE:ssg-check>)

if(SSG_FUZZ)
  file(GLOB parsers CONFIGURE_DEPENDS fuzz/*parsers.cpp)
  add_executable(fuzzer fuzz/entry.cpp ${parsers})
  set_target_properties(fuzzer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  target_link_libraries(fuzzer PRIVATE ssg_diff ssg_agreement -fsanitize=fuzzer)
elseif(NOT SSG_SANITIZE)
  add_subdirectory(benchmark)
  add_test(NAME structure COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/structure/run)
  foreach(part conformance usage million pinned)
    add_test(NAME verified/${part}
             COMMAND ${PROJECT_SOURCE_DIR}/checker/proof/test ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ${part})
    set_tests_properties(verified/${part} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900)
  endforeach()
  add_test(NAME verified/solver
           COMMAND ${PROJECT_SOURCE_DIR}/properties/proof/test ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
  set_tests_properties(verified/solver PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900)
  foreach(way installed packaged fetched released)
    add_test(NAME install/${way}
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/run ${PROJECT_BINARY_DIR} ${way})
    set_tests_properties(install/${way} PROPERTIES SKIP_RETURN_CODE 77 COST 50)
  endforeach()
  # The examples are built here too, so that the compiler's warnings and the linter see them.
  add_executable(example-solve ${PROJECT_SOURCE_DIR}/docs/examples/project/solve.cpp)
  add_executable(example-tour ${PROJECT_SOURCE_DIR}/docs/examples/tour.cpp)
  foreach(example example-solve example-tour)
    set_target_properties(${example} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${example} PRIVATE ssg::ssg)
    target_compile_options(${example} PRIVATE -O0)
  endforeach()
  add_test(NAME tour COMMAND example-tour)
  set_tests_properties(tour PROPERTIES PASS_REGULAR_EXPRESSION "^2/3 by coin\n0 1 1\n$")
endif()
