steer_library(steerdb_trajectories . PUBLIC steerdb
  PRIVATE SQLite::SQLite3 PkgConfig::polyclipping)
