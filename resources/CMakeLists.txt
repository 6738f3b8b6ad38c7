# An object library, so that each program that links it registers the data without a call.
add_library(steward-resources OBJECT)
target_link_libraries(steward-resources PUBLIC Qt6::Core)

file(GLOB_RECURSE data CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
    examples/* filetypes/* glossary/* icons/* migrations/* profiles/* quality/* terms/*)
qt_add_resources(steward-resources data PREFIX / FILES ${data} OPTIONS --no-compress)
include(vocabularies/vocabularies.cmake)
