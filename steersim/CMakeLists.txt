# The public headers. SteerKit::module adds the compiler flags for other people's modules.
add_library(steersim_api INTERFACE)
target_include_directories(steersim_api INTERFACE
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")

steer_library(steersim_geometry geometry PUBLIC steerdb steersim_api)

steer_library(steersim_command command PUBLIC steerdb nlohmann_json::nlohmann_json
  PRIVATE CLI11::CLI11 steersim_plugin steersim_scenario)
target_compile_definitions(steersim_command PRIVATE STEER_VERSION="${PROJECT_VERSION}")

add_subdirectory(scenario)
add_subdirectory(navigation)

steer_library(steersim_neighbours neighbours PUBLIC steersim_geometry
  PRIVATE steer_highway TBB::tbb)

steer_library(steersim_plugin plugin PUBLIC steersim_neighbours
  PRIVATE PkgConfig::xxhash ${CMAKE_DL_LIBS})

steer_library(steersim_physics physics PUBLIC steersim_geometry PRIVATE PkgConfig::bullet)

steer_library(steersim_engine engine
  PUBLIC steersim_plugin steersim_scenario steersim_navigation steersim_physics)
target_compile_definitions(steersim_engine PRIVATE STEER_VERSION="${PROJECT_VERSION}")

# The build folder is laid out like an installation.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share/steerkit")
file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/include" "${PROJECT_BINARY_DIR}/include" SYMBOLIC)
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/testcases" "${PROJECT_BINARY_DIR}/share/steerkit/testcases"
     SYMBOLIC)
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/presets" "${PROJECT_BINARY_DIR}/share/steerkit/presets"
     SYMBOLIC)

steer_library(steersim_cli cli PUBLIC steersim_engine steersim_command)
steer_program(steersim cli/main.cpp steersim_cli)
add_dependencies(steersim builtin_modules)
