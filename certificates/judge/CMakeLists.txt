# The judging itself, which ssg-diff and the Python package share.
file(GLOB judging CONFIGURE_DEPENDS *.cpp proofs/*.cpp)
file(GLOB reading CONFIGURE_DEPENDS answers/*.cpp)
list(REMOVE_ITEM judging ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
add_library(ssg_judge STATIC ${judging} ${reading})
set_source_files_properties(${judging} PROPERTIES UNITY_GROUP judging)
set_source_files_properties(${reading} PROPERTIES UNITY_GROUP reading)
set_target_properties(ssg_judge PROPERTIES UNITY_BUILD_MODE GROUP)
target_link_libraries(ssg_judge PUBLIC ssg_cli PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

add_executable(ssg-certify main.cpp)
target_link_libraries(ssg-certify PRIVATE ssg_judge ssg_huge_pages CLI11::CLI11)
# CLI11 is most of this code, and none of its running time.
target_compile_options(ssg-certify PRIVATE -O0)
ssg_program(ssg-certify)
