cmake_minimum_required(VERSION 3.25)
project(SteerKit VERSION 0.1.0 LANGUAGES CXX C)

option(STEER_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(STEER_GUI "Build steergui, which needs Qt 6" ON)
option(STEER_STRICT "Treat warnings as errors" OFF)
option(STEER_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

include(cmake/Toolchain.cmake)
include(cmake/Dependencies.cmake)

add_subdirectory(db)
add_subdirectory(steersim)
add_subdirectory(modules)
add_subdirectory(steerbench)
if(STEER_GUI)
  add_subdirectory(gui)
endif()

if(STEER_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
