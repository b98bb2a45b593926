find_package(rapidcheck REQUIRED)

# Public. RapidCheck is in two files alone, so who only draws and shrinks links none of it.
file(GLOB sources CONFIGURE_DEPENDS ssg/properties/generators/*.cpp)
add_library(ssg_generators STATIC ${sources})
add_library(ssg::generators ALIAS ssg_generators)
set_target_properties(ssg_generators PROPERTIES EXPORT_NAME generators POSITION_INDEPENDENT_CODE ON)
set_source_files_properties(ssg/properties/generators/combinators.cpp
                            ssg/properties/generators/rapidcheck.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(ssg_generators PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_link_libraries(ssg_generators PUBLIC ssg rapidcheck)

if(NOT SSG_BUILD_PROGRAMS)
  return()
endif()

add_library(ssg_reports STATIC reports/junit.cpp reports/shard.cpp)
target_link_libraries(ssg_reports PUBLIC ssg)

add_library(ssg_agreement STATIC agreement/checkers.cpp agreement/readers.cpp)
target_link_libraries(ssg_agreement PUBLIC ssg PRIVATE ssg_checker)

add_library(ssg_program_samples STATIC programs/draw_program.cpp programs/program_texts.cpp)
target_link_libraries(ssg_program_samples PUBLIC ssg PRIVATE fmt::fmt)
target_compile_options(ssg_program_samples PRIVATE $<$<CONFIG:Release>:-O1>)

file(GLOB sources CONFIGURE_DEPENDS runner/*.cpp)
add_library(ssg_runner STATIC ${sources})
target_link_libraries(ssg_runner PUBLIC ssg_generators ssg_reports PRIVATE fmt::fmt)

# The oracle links `ssg` for its types alone.
add_library(ssg_oracle STATIC oracle/oracle.cpp oracle/rewards.cpp)
target_link_libraries(ssg_oracle PUBLIC ssg)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS statements/*.cpp)
add_library(ssg_statements STATIC ${sources})
target_link_libraries(ssg_statements PUBLIC ssg_runner ssg_oracle
                                     PRIVATE ssg_agreement ssg_checker ssg_program_samples fmt::fmt)

add_executable(ssg-properties main.cpp)
target_link_libraries(ssg-properties PRIVATE ssg_runner ssg_statements ssg_cli CLI11::CLI11)
ssg_program(ssg-properties)

# The time of a run goes into the oracle and the library, and that of a build into these two.
target_compile_options(ssg_statements PRIVATE $<$<CONFIG:Release>:-O1>)
target_compile_options(ssg-properties PRIVATE -O0)

if(SSG_BUILD_TESTS)
  if(SSG_SANITIZE)
    set(few_cases --cases 50)
  endif()
  foreach(part 1 2)
    add_test(NAME properties/shard-${part} COMMAND ssg-properties --shard ${part}/2 ${few_cases})
    set_tests_properties(properties/shard-${part} PROPERTIES TIMEOUT 900 COST 30)
  endforeach()
  add_test(NAME properties/faults-apply COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/mutants/run --check)
endif()

add_subdirectory(diff)
