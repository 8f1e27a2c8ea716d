# What other projects build modules with. It needs nothing but a compiler.

# With -Ofast or -ffast-math in the link, GCC adds code that makes the whole process flush tiny
# numbers to zero. A later flag of the same kind takes each back.
set(steer_exact_link_options -O2 -fno-fast-math -fno-unsafe-math-optimizations)

add_library(steerkit_module INTERFACE)
add_library(SteerKit::module ALIAS steerkit_module)
set_target_properties(steerkit_module PROPERTIES EXPORT_NAME module
  INTERFACE_POSITION_INDEPENDENT_CODE ON)
target_include_directories(steerkit_module INTERFACE
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/steersim/include>" "$<INSTALL_INTERFACE:include>")
# A module may be in C, in a project that knows no C++ compiler.
target_compile_features(steerkit_module INTERFACE $<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_20>)
# In this order, since -fno-fast-math resets the other two.
target_compile_options(steerkit_module INTERFACE
  "SHELL:-fno-fast-math -ffp-contract=off -fno-math-errno")
target_link_options(steerkit_module INTERFACE ${steer_exact_link_options})

include("${CMAKE_CURRENT_LIST_DIR}/SteerKitAddModule.cmake")
