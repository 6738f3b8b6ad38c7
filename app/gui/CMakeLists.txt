steward_library(steward-gui MOC USES steward-bulk steward-fdp steward-forms steward-migration steward-quality steward-reports steward-safety
    steward-secrets steward-sheet steward-syntax steward-table)
file(GLOB server_sources CONFIGURE_DEPENDS server/*.cpp server/*.h)
target_sources(steward-gui PRIVATE ${server_sources})
file(GLOB quality_sources CONFIGURE_DEPENDS quality/*.cpp quality/*.h)
target_sources(steward-gui PRIVATE ${quality_sources})

add_executable(dcat-steward WIN32 MACOSX_BUNDLE main.cpp)
steward_configure(dcat-steward)
target_link_libraries(dcat-steward PRIVATE steward-gui steward-resources steward-translations)
