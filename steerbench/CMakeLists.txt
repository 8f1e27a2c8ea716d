pkg_check_modules(hwy_sort REQUIRED IMPORTED_TARGET libhwy-contrib)

steer_library(steerbench_metrics metrics
  PUBLIC steersim_geometry PRIVATE PkgConfig::hwy_sort PkgConfig::hwy)
steer_library(steerbench_techniques techniques PUBLIC steerbench_metrics)

steer_library(steerbench_cli cli
  PUBLIC steerbench_techniques steersim_command)
steer_program(steerbench cli/main.cpp steerbench_cli)

steer_library(steerbench_people people PUBLIC steerdb_trajectories steersim_engine)
target_link_libraries(steerbench_cli PUBLIC steerbench_people)
