pkg_check_modules(libarchive REQUIRED IMPORTED_TARGET libarchive)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

steer_library(steerbench_grade . PUBLIC steerbench_compare steerbench_sandbox
  PRIVATE PkgConfig::libarchive PkgConfig::utf8proc nlohmann_json::nlohmann_json)

file(CREATE_LINK "${PROJECT_SOURCE_DIR}/assignments"
     "${PROJECT_BINARY_DIR}/share/steerkit/assignments" SYMBOLIC)
