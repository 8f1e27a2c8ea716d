steer_tests(physics_tests unit test_simulation)
