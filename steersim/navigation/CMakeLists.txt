steer_library(steersim_navigation . PUBLIC steersim_geometry PRIVATE PkgConfig::polyclipping)
