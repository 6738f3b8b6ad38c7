# Adds the controlled lists to steward-resources, under :/vocabularies/.
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
find_path(STEWARD_ISO_CODES_DIR iso_639-3.json PATH_SUFFIXES share/iso-codes/json REQUIRED
    DOC "The folder with the JSON files of iso-codes")
find_path(STEWARD_ISO_CODES_DUTCH_DIR iso_639-3.mo PATH_SUFFIXES share/locale/nl/LC_MESSAGES
    REQUIRED DOC "The folder with the Dutch .mo files of iso-codes")
find_file(STEWARD_MIME_TYPES_FILE mime.types HINTS /etc PATH_SUFFIXES etc REQUIRED
    DOC "The mime.types file of media-types")

block()
    set(source ${CMAKE_CURRENT_LIST_DIR})
    set(output ${CMAKE_CURRENT_BINARY_DIR}/vocabularies)

    file(GLOB tables CONFIGURE_DEPENDS ${source}/tables/*.tsv)
    file(GLOB additions CONFIGURE_DEPENDS ${source}/additions/*.tsv)
    file(GLOB iso_codes ${STEWARD_ISO_CODES_DIR}/iso_*.json ${STEWARD_ISO_CODES_DUTCH_DIR}/iso_*.mo)
    list(TRANSFORM additions REPLACE "^.*/" "${output}/" OUTPUT_VARIABLE generated)
    list(APPEND generated ${output}/language-names_nl.json)

    add_custom_command(OUTPUT ${generated}
        COMMAND Python3::Interpreter ${source}/generate.py
            --iso-codes ${STEWARD_ISO_CODES_DIR} --dutch ${STEWARD_ISO_CODES_DUTCH_DIR}
            --mime-types ${STEWARD_MIME_TYPES_FILE} --additions ${source}/additions
            --output ${output}
        DEPENDS ${source}/generate.py ${additions} ${iso_codes} ${STEWARD_MIME_TYPES_FILE}
        COMMENT "Generating the tables of languages, countries and media types"
        VERBATIM)

    set(files ${source}/index.json ${tables} ${generated})
    foreach(file IN LISTS files)
        cmake_path(GET file FILENAME name)
        set_source_files_properties(${file} PROPERTIES QT_RESOURCE_ALIAS ${name})
    endforeach()
    # Uncompressed, a table is read where it lies.
    qt_add_resources(steward-resources vocabularies PREFIX /vocabularies FILES ${files}
        OPTIONS --no-compress)
endblock()
