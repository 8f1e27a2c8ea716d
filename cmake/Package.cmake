# One Debian package for each build: steerkit, or steerkit-headless without the viewer.

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/PackageStaging.cmake")
set(CPACK_PACKAGE_CONTACT "SteerKit maintainers" CACHE STRING "The package's Maintainer field")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)

# dpkg-shlibdeps finds the libraries. Listed here is what the programs run or open by name.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++ (>= 4:12), bubblewrap")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, slurm-client")

set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"steersim runs a steering algorithm on an XML test case and records it.
steerbench scores, compares and grades algorithms. Both read SteerSuite's
files. The headers and CMake files for writing modules are included.
")
if(STEER_GUI)
  set(CPACK_PACKAGE_NAME steerkit)
  set(other_package steerkit-headless)
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", fonts-dejavu-core")
  string(APPEND CPACK_DEBIAN_PACKAGE_SUGGESTS ", ffmpeg")
  string(APPEND CPACK_DEBIAN_PACKAGE_DESCRIPTION "\nsteergui replays runs and charts them.")
else()
  set(CPACK_PACKAGE_NAME steerkit-headless)
  set(other_package steerkit)
  string(APPEND CPACK_DEBIAN_PACKAGE_DESCRIPTION "\nThis package has no viewer, and needs no Qt.")
endif()
set(CPACK_DEBIAN_PACKAGE_CONFLICTS ${other_package})
set(CPACK_DEBIAN_PACKAGE_REPLACES ${other_package})

# These libraries are compiled in, and ask that their notices go with the programs.
install(FILES packaging/copyright DESTINATION share/doc/${CPACK_PACKAGE_NAME})
foreach(library libcli11-dev nlohmann-json3-dev)
  install(FILES /usr/share/doc/${library}/copyright DESTINATION share/doc/${CPACK_PACKAGE_NAME}
    RENAME copyright.${library} OPTIONAL)
endforeach()

include(CPack)
