# Somebody else's project. It finds SteerKit or, given STEERKIT_URL, fetches it.
cmake_minimum_required(VERSION 3.25)
project(Outside LANGUAGES CXX)

if(STEERKIT_URL)
  include(FetchContent)
  FetchContent_Declare(SteerKit GIT_REPOSITORY "${STEERKIT_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(SteerKit)
else()
  find_package(SteerKit 0.1 REQUIRED COMPONENTS steersim steerbench ${ALSO_NEEDED})
endif()

steerkit_add_module(mine mine.cpp)
add_library(helper STATIC EXCLUDE_FROM_ALL unrelated.cpp)
target_link_libraries(helper PUBLIC SteerKit::module)
add_executable(unrelated unrelated.cpp)

enable_testing()
if(TARGET SteerKit::steersim)
  add_custom_target(trial
    COMMAND SteerKit::steersim head-on --module $<TARGET_FILE:mine>
    COMMAND SteerKit::steerbench score runs.db
    VERBATIM)
endif()
