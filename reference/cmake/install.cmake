# What `cmake --install` and the Debian package hold, beside the programs.
set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/ssg)

include(${CMAKE_CURRENT_LIST_DIR}/public_headers.cmake)
function(install_headers root)
  foreach(header ${ARGN})
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${root}/ssg/${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/ssg/${folder})
  endforeach()
endfunction()

install(TARGETS ssg EXPORT ssg-targets)
install(EXPORT ssg-targets NAMESPACE ssg:: DESTINATION ${config_folder})
install_headers(reference ${public_headers} ${kept_headers})

if(TARGET ssg_generators)
  install(TARGETS ssg_generators EXPORT ssg-generators)
  install(EXPORT ssg-generators NAMESPACE ssg:: DESTINATION ${config_folder})
  install_headers(properties ${generator_headers})
endif()

include(CMakePackageConfigHelpers)
write_basic_package_version_file(ssg-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES reference/cmake/ssg-config.cmake reference/cmake/FindFLINT.cmake
              ${PROJECT_BINARY_DIR}/ssg-config-version.cmake
        DESTINATION ${config_folder})
install(PROGRAMS ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ssg-check-verified
                 ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ssg-solve-verified TYPE BIN OPTIONAL)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
install(FILES certificates/SPECIFICATION.md DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The ssg authors")
set(CPACK_PACKAGE_DESCRIPTION
    "Solves games exactly, checks certificates of optimality, and tests other solvers.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libflint-dev, libfmt-dev, zlib1g-dev, libarchive-dev")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "graphviz, librapidcheck-dev")
include(CPack)
