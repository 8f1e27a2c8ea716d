pkg_check_modules(seccomp REQUIRED IMPORTED_TARGET libseccomp)

steer_library(steerbench_sandbox . PUBLIC steersim_plugin PRIVATE PkgConfig::seccomp)

# The program that runs inside the sandbox. It starts once for each run, so it loads no library
# that it does not use.
file(GLOB host_sources CONFIGURE_DEPENDS host/*.cpp)
add_executable(steerbench_sandbox_host ${host_sources})
target_link_libraries(steerbench_sandbox_host PRIVATE steersim_plugin PkgConfig::seccomp)
target_link_options(steerbench_sandbox_host PRIVATE LINKER:--as-needed)
set_target_properties(steerbench_sandbox_host PROPERTIES OUTPUT_NAME sandbox-host
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib/steerkit$<0:>")
steer_configure(steerbench_sandbox_host)
add_dependencies(steerbench_sandbox steerbench_sandbox_host)
