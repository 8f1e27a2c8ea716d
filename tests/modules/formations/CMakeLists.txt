steer_tests(formation_tests system test_simulation)
target_sources(formation_tests PRIVATE
  "${PROJECT_SOURCE_DIR}/modules/formations/angles.cpp"
  "${PROJECT_SOURCE_DIR}/modules/formations/rules.cpp")
