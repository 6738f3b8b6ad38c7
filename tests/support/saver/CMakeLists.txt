add_executable(steward-saver main.cpp)
steward_configure(steward-saver)
target_link_libraries(steward-saver PRIVATE steward-base)
