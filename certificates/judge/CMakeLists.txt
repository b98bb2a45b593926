# The judging itself, which ssg-diff shares.
add_library(ssg_judge STATIC claims.cpp judge.cpp judge_moves.cpp judge_values.cpp loops.cpp
                             report.cpp value_causes.cpp)
target_link_libraries(ssg_judge PUBLIC ssg PRIVATE fmt::fmt)

add_executable(ssg-certify main.cpp json_report.cpp)
target_link_libraries(ssg-certify PRIVATE ssg_judge ssg_cli CLI11::CLI11 nlohmann_json::nlohmann_json)
# CLI11 and the JSON library are most of this code, and none of its running time.
target_compile_options(ssg-certify PRIVATE -O0)
ssg_program(ssg-certify)
