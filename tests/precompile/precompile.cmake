# For the two builds by clang that ./dev makes only to test. Half of their time would go into the same
# inline code of the same libraries, in each unit. So that is compiled once, into a precompiled header
# and an object that every program links. This hides a missing #include, which ./dev lint still finds.
set(header ${CMAKE_CURRENT_LIST_DIR}/libraries.hpp)
set(product ${PROJECT_BINARY_DIR}/libraries)
if(${header} IS_NEWER_THAN ${product}.o)
  separate_arguments(flags UNIX_COMMAND "${CMAKE_CXX_FLAGS}")
  set(compile ${CMAKE_CXX_COMPILER} ${flags} ${sanitizer_flags} -std=c++20 -fPIC -w)
  execute_process(COMMAND ${compile} -fpch-instantiate-templates -fpch-codegen ${header} -o ${product}.pch
                  COMMAND_ERROR_IS_FATAL ANY)
  execute_process(COMMAND ${compile} -ffunction-sections -c ${product}.pch -o ${product}.o
                  COMMAND_ERROR_IS_FATAL ANY)
endif()

# The header serves only units with its own flags, so nothing is optimised. But under sanitizers the
# library needs that more than it needs the header.
set(is_hot "$<AND:$<BOOL:${SSG_SANITIZE}>,$<STREQUAL:$<TARGET_PROPERTY:NAME>,ssg>>")
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
add_compile_options(-fPIC "$<IF:${is_hot},-O1,SHELL:-O0 -include-pch '${product}.pch'>")
link_libraries(-fuse-ld=lld -no-pie -Wl,--gc-sections ${product}.o)
