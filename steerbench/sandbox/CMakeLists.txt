steer_library(steerbench_sandbox . PUBLIC steersim_plugin)
