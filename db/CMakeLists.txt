steer_library(steerdb . PUBLIC fmt::fmt
  PRIVATE SQLite::SQLite3 PkgConfig::zstd PkgConfig::xxhash Threads::Threads)
add_subdirectory(trajectories)
