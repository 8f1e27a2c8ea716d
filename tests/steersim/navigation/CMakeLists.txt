steer_tests(navigation_tests unit steersim_navigation Threads::Threads)
