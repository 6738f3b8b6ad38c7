steward_library(steward-gui MOC USES steward-bulk steward-forms steward-migration steward-reports steward-safety
    steward-sheet steward-syntax steward-table)

add_executable(dcat-steward WIN32 MACOSX_BUNDLE main.cpp)
steward_configure(dcat-steward)
target_link_libraries(dcat-steward PRIVATE steward-gui steward-resources steward-translations)
