# For find_package(SteerKit). docs/installing.md lists the targets.

# The real path, since Debian's /lib is a link to /usr/lib and there is no /include.
get_filename_component(_steerkit_folder "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
include("${_steerkit_folder}/SteerKitTargets.cmake")
include("${_steerkit_folder}/SteerKitAddModule.cmake")
unset(_steerkit_folder)

foreach(_steerkit_part IN LISTS SteerKit_FIND_COMPONENTS)
  if(TARGET SteerKit::${_steerkit_part})
    set(SteerKit_${_steerkit_part}_FOUND TRUE)
  else()
    set(SteerKit_${_steerkit_part}_FOUND FALSE)
    if(SteerKit_FIND_REQUIRED_${_steerkit_part})
      set(SteerKit_FOUND FALSE)
      set(SteerKit_NOT_FOUND_MESSAGE "This installation of SteerKit has no ${_steerkit_part}.")
    endif()
  endif()
endforeach()
unset(_steerkit_part)
