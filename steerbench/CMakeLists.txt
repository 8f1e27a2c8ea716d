pkg_check_modules(hwy_sort REQUIRED IMPORTED_TARGET libhwy-contrib)

steer_library(steerbench_metrics metrics
  PUBLIC steersim_geometry PRIVATE PkgConfig::hwy_sort PkgConfig::hwy)
steer_library(steerbench_techniques techniques PUBLIC steerbench_metrics steersim_engine)
steer_library(steerbench_compare compare PUBLIC steerbench_techniques
  PRIVATE Boost::headers nlohmann_json::nlohmann_json)
file(GLOB cluster_sources CONFIGURE_DEPENDS cluster/*.cpp)
target_sources(steerbench_compare PRIVATE ${cluster_sources})
target_link_libraries(steerbench_compare PUBLIC steersim_command)
target_compile_definitions(steerbench_compare PRIVATE STEER_VERSION="${PROJECT_VERSION}")

add_subdirectory(sandbox)

steer_library(steerbench_cli cli
  PUBLIC steerbench_compare steerbench_techniques steersim_command)
steer_program(steerbench cli/main.cpp steerbench_cli)
# Or each process that `compare` forks would look up the same symbols again.
target_link_options(steerbench PRIVATE LINKER:-z,now)
add_dependencies(steerbench builtin_modules)

add_subdirectory(grade)
target_link_libraries(steerbench_cli PUBLIC steerbench_grade)

steer_library(steerbench_people people PUBLIC steerdb_trajectories steersim_engine)
target_link_libraries(steerbench_cli PUBLIC steerbench_people)

steer_library(steerbench_studies studies PUBLIC steerbench_compare steerbench_people
  PRIVATE PkgConfig::nlopt)
target_link_libraries(steerbench_cli PUBLIC steerbench_studies)
