add_library(ssg_diff STATIC campaign.cpp command.cpp corpus.cpp finding.cpp game_class.cpp
                            game_mix.cpp printout.cpp process.cpp process_tree.cpp rare_arcs.cpp
                            shrinking.cpp solver.cpp workspace.cpp)
target_link_libraries(ssg_diff PUBLIC ssg_judge ssg_generators ssg_reports
                               PRIVATE fmt::fmt Threads::Threads)

add_executable(ssg-diff main.cpp run.cpp)
target_link_libraries(ssg-diff PRIVATE ssg_diff ssg_cli CLI11::CLI11)
# CLI11 is most of this code, and none of its running time.
target_compile_options(ssg-diff PRIVATE -O0)
ssg_program(ssg-diff)

if(SSG_BUILD_TESTS)
  file(GLOB sources CONFIGURE_DEPENDS examples/*.cpp)
  add_executable(faulty-solver ${sources})
  target_link_libraries(faulty-solver PRIVATE ssg_cli)

  find_package(doctest REQUIRED)
  add_executable(oracle-example ${PROJECT_SOURCE_DIR}/docs/examples/oracle.cpp)
  set_target_properties(oracle-example PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  target_link_libraries(oracle-example PRIVATE ssg::generators doctest::doctest)
  target_compile_options(oracle-example PRIVATE -O0)
  add_test(NAME diff/oracle COMMAND oracle-example)
  set_tests_properties(diff/oracle PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)
endif()
