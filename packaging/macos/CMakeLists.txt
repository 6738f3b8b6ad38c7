target_sources(dcat-steward PRIVATE dcat-steward.icns)
set_source_files_properties(dcat-steward.icns TARGET_DIRECTORY dcat-steward
    PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
set_target_properties(dcat-steward PROPERTIES
    MACOSX_BUNDLE_BUNDLE_NAME "DCAT Steward"
    MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION}
    MACOSX_BUNDLE_GUI_IDENTIFIER org.example.dcat-steward
    MACOSX_BUNDLE_ICON_FILE dcat-steward.icns
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
