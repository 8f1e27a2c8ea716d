steer_tests(text_tests unit steerdb)
