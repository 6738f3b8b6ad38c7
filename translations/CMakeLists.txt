# `update-translations` collects the source's strings; English holds only singulars and plurals.
set(english ${CMAKE_CURRENT_SOURCE_DIR}/dcat-steward_en.ts)
add_custom_target(update-translations
    COMMAND Qt6::lupdate -silent -pluralonly -no-obsolete -locations none
        ${PROJECT_SOURCE_DIR}/app ${PROJECT_SOURCE_DIR}/core ${PROJECT_SOURCE_DIR}/forms
        -ts ${english})

set(compiled ${CMAKE_CURRENT_BINARY_DIR}/dcat-steward_en.qm)
add_custom_command(OUTPUT ${compiled}
    COMMAND Qt6::lrelease -silent ${english} -qm ${compiled}
    DEPENDS ${english})
add_library(steward-translations OBJECT)
target_link_libraries(steward-translations PUBLIC Qt6::Core)
qt_add_resources(steward-translations translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
