# Every build compiles all of this, so it is linted, and the tests can replay what fuzzing found.
steward_library(steward-fuzzing USES steward-reports steward-sheet steward-syntax steward-testing)

add_library(steward-fuzz-entry OBJECT main.cpp)
steward_configure(steward-fuzz-entry)
target_link_libraries(steward-fuzz-entry PUBLIC steward-fuzzing)

if(STEWARD_FUZZ)
    add_executable(fuzzer)
    target_link_libraries(fuzzer PRIVATE steward-fuzz-entry steward-resources)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
