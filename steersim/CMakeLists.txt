# All that a module needs.
add_library(steersim_api INTERFACE)
target_include_directories(steersim_api INTERFACE
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")

steer_library(steersim_geometry geometry PUBLIC steerdb steersim_api)

steer_library(steersim_command command PUBLIC steerdb PRIVATE CLI11::CLI11)
target_compile_definitions(steersim_command PRIVATE STEER_VERSION="${PROJECT_VERSION}")

add_subdirectory(scenario)
add_subdirectory(navigation)
