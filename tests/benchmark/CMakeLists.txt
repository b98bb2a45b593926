add_executable(solve-time solve_time.cpp)
set_target_properties(solve-time PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(solve-time PRIVATE ssg_cli ssg_huge_pages)
