steer_library(steersim_scenario . PUBLIC steersim_geometry PRIVATE PkgConfig::tinyxml2)
