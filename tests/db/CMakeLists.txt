steer_tests(db_tests unit steerdb SQLite::SQLite3 PkgConfig::xxhash)
