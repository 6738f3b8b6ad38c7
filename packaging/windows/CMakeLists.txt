configure_file(dcat-steward.rc.in dcat-steward.rc @ONLY)
target_sources(dcat-steward PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/dcat-steward.rc)
