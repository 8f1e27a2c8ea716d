find_package(Qt6 REQUIRED COMPONENTS Gui Widgets)

# Qt's headers are slow to compile, so folders share targets.
function(steergui_add_folder target folder)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  target_sources(${target} PRIVATE ${sources})
endfunction()

steer_library(steergui_scene scene PUBLIC Qt6::Gui steerbench_techniques)
steergui_add_folder(steergui_scene replay)

add_subdirectory(charts)

steer_library(steergui_window window PUBLIC steergui_scene steergui_charts Qt6::Widgets)
steergui_add_folder(steergui_window live)

steer_program(steergui main.cpp steergui_window steersim_command)
steergui_add_folder(steergui cli)
add_dependencies(steergui builtin_modules)
