# The scripts that drive the tools are built into the program.
foreach(script PrismLoop.java storm_check.py)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS tools/${script})
endforeach()
file(READ tools/PrismLoop.java prism_loop_java)
file(READ tools/storm_check.py storm_check_py)
configure_file(tools/scripts.cpp.in scripts.cpp @ONLY)

file(GLOB core CONFIGURE_DEPENDS *.cpp findings/*.cpp games/*.cpp processes/*.cpp)
list(FILTER core EXCLUDE REGEX "/main\\.cpp$")
file(GLOB models CONFIGURE_DEPENDS models/*.cpp programs/*.cpp)
file(GLOB tools CONFIGURE_DEPENDS tools/*.cpp)
list(APPEND tools ${CMAKE_CURRENT_BINARY_DIR}/scripts.cpp)
add_library(ssg_diff STATIC ${core} ${models} ${tools})
foreach(part core models tools)
  set_source_files_properties(${${part}} PROPERTIES UNITY_GROUP ${part})
endforeach()
set_target_properties(ssg_diff PROPERTIES UNITY_BUILD_MODE GROUP)
target_link_libraries(ssg_diff PUBLIC ssg_judge ssg_generators ssg_reports ssg_cli
                               PRIVATE ssg_program_samples nlohmann_json::nlohmann_json Threads::Threads)
# The time of a run goes into the solver and the library, and that of a build into this.
target_compile_options(ssg_diff PRIVATE $<$<CONFIG:Release>:-O1>)

add_executable(ssg-diff main.cpp)
target_link_libraries(ssg-diff PRIVATE ssg_diff CLI11::CLI11)
# CLI11 is most of this code, and none of its running time.
target_compile_options(ssg-diff PRIVATE -O0)
ssg_program(ssg-diff)

# The manual's examples need it, so it is built with the programs. It is not installed.
file(GLOB sources CONFIGURE_DEPENDS examples/*.cpp)
add_executable(faulty-solver ${sources})
target_link_libraries(faulty-solver PRIVATE ssg_cli)
add_dependencies(ssg-programs faulty-solver)

if(SSG_BUILD_TESTS)
  find_package(doctest REQUIRED)
  add_executable(oracle-example ${PROJECT_SOURCE_DIR}/docs/examples/oracle.cpp)
  set_target_properties(oracle-example PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  target_link_libraries(oracle-example PRIVATE ssg::generators doctest::doctest)
  target_compile_options(oracle-example PRIVATE -O0)
  add_test(NAME diff/oracle COMMAND oracle-example)
  set_tests_properties(diff/oracle PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)
endif()
