# `update-translations` collects the source's strings; English holds only singulars and plurals.
add_custom_target(update-translations
    COMMAND Qt6::lupdate -I . -silent -pluralonly -no-obsolete -locations none app core forms
        -ts translations/dcat-steward_en.ts
    COMMAND Qt6::lupdate -I . -silent -no-obsolete -locations none app core forms
        -ts translations/dcat-steward_nl.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

set(compiled)
foreach(language en nl)
    set(source ${CMAKE_CURRENT_SOURCE_DIR}/dcat-steward_${language}.ts)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/dcat-steward_${language}.qm)
    add_custom_command(OUTPUT ${output}
        COMMAND Qt6::lrelease -silent -nounfinished ${source} -qm ${output}
        DEPENDS ${source})
    list(APPEND compiled ${output})
endforeach()

# Qt's own buttons, context menus and file dialogs.
find_file(STEWARD_QT_DUTCH_FILE qtbase_nl.qm REQUIRED NO_CMAKE_FIND_ROOT_PATH
    HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}
    DOC "Qt's own Dutch translation; on Debian it is in qt6-translations-l10n")
configure_file(${STEWARD_QT_DUTCH_FILE} qtbase_nl.qm COPYONLY)
list(APPEND compiled ${CMAKE_CURRENT_BINARY_DIR}/qtbase_nl.qm)

add_library(steward-translations OBJECT)
target_link_libraries(steward-translations PUBLIC Qt6::Core)
qt_add_resources(steward-translations translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
