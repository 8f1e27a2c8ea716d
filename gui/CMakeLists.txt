find_package(Qt6 REQUIRED COMPONENTS Gui Widgets)

steer_library(steergui_scene scene PUBLIC Qt6::Gui steerbench_techniques)

foreach(folder charts report)
  if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt")
    add_subdirectory(${folder})
  endif()
endforeach()
