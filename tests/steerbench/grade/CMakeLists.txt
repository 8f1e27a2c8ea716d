pkg_check_modules(libarchive REQUIRED IMPORTED_TARGET libarchive)

steer_tests(grade_tests system steerbench_grade PkgConfig::libarchive)
add_dependencies(grade_tests steerbench steersim)
