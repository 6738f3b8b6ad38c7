add_executable(window-benchmark windowbenchmark.cpp)
steward_configure(window-benchmark)
target_link_libraries(window-benchmark PRIVATE steward-driver steward-resources steward-translations)
