steer_library(steerdb . PUBLIC fmt::fmt
  PRIVATE SQLite::SQLite3 PkgConfig::zstd PkgConfig::xxhash Threads::Threads)
add_subdirectory(trajectories)

if(STEER_SANITIZE)
  # At -Og, GCC cannot inline what xxHash insists on.
  target_compile_definitions(steerdb PRIVATE XXH_NO_INLINE_HINTS=1)
endif()
