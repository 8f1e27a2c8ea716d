# steerkit_add_module(NAME SOURCE...)
# A target NAME that builds NAME.so, for `steersim --module`. It gives the same trajectories as
# when steersim compiles the source itself, whatever the project's own flags.
function(steerkit_add_module name)
  add_library(${name} MODULE ${ARGN})
  target_link_libraries(${name} PRIVATE SteerKit::module)
  set_target_properties(${name} PROPERTIES PREFIX ""
    C_VISIBILITY_PRESET hidden CXX_VISIBILITY_PRESET hidden)
  # A project that chose no build type would otherwise be timed unoptimised.
  target_compile_options(${name} PRIVATE $<$<CONFIG:>:-O2> -Werror=return-type)
  target_link_options(${name} PRIVATE "LINKER:--no-undefined")
endfunction()
