# Qt loads this into the real editor where a test names it in QT_QPA_GENERIC_PLUGINS.
add_library(steward-typist MODULE typist.cpp)
steward_configure(steward-typist)
set_target_properties(steward-typist PROPERTIES
    AUTOMOC ON LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-plugins/generic)
target_link_libraries(steward-typist PRIVATE Qt6::Widgets Qt6::Test)
