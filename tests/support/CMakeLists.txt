steward_library(steward-testing USES steward-document Qt6::Test)
target_compile_definitions(steward-testing PRIVATE STEWARD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_subdirectory(gui)
add_subdirectory(network)
