set(readers steerdb_trajectories steersim_scenario)

if(STEER_FUZZ)
  add_executable(steer_fuzzer fuzzer.cpp targets.cpp)
  target_link_libraries(steer_fuzzer PRIVATE ${readers} test_support)
  target_link_options(steer_fuzzer PRIVATE -fsanitize=fuzzer)
else()
  steer_tests(fuzz_tests unit ${readers})
endif()
