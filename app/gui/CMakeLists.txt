steward_library(steward-gui MOC USES steward-bulk steward-fdp steward-forms steward-migration steward-quality steward-reports steward-safety
    steward-datafile steward-preview steward-secrets steward-sheet steward-syntax steward-table steward-templates)
foreach(part IN ITEMS datafile desktop preview quality server templates)
    file(GLOB part_sources CONFIGURE_DEPENDS ${part}/*.cpp ${part}/*.h)
    target_sources(steward-gui PRIVATE ${part_sources})
endforeach()

add_executable(dcat-steward WIN32 MACOSX_BUNDLE main.cpp)
steward_configure(dcat-steward)
target_link_libraries(dcat-steward PRIVATE steward-gui steward-resources steward-translations)
