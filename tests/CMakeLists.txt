find_package(Qt6 REQUIRED COMPONENTS Test)
add_subdirectory(support)
add_subdirectory(fuzz)
add_subdirectory(screenshots)

# steward_tests(PROGRAM MAIN file FOLDERS folders... USES libraries...)
# One program holds many test classes; ctest runs each class by the name of its file.
function(steward_tests program)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "MAIN" "FOLDERS;USES")
    add_executable(${program} ${arg_MAIN})
    steward_configure(${program})
    set_target_properties(${program} PROPERTIES AUTOMOC ON UNITY_BUILD_MODE GROUP)
    target_link_libraries(${program} PRIVATE steward-testing steward-resources steward-translations ${arg_USES})
    if(NOT MSVC)
        # Test code is long and runs once: compiling it quickly saves more than running it quickly.
        target_compile_options(${program} PRIVATE -O0)
    endif()
    foreach(folder IN LISTS arg_FOLDERS)
        file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        string(MAKE_C_IDENTIFIER ${folder} group)
        target_sources(${program} PRIVATE ${sources})
        set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
        list(FILTER sources INCLUDE REGEX "test\\.cpp$")
        foreach(source IN LISTS sources)
            get_filename_component(class ${source} NAME_WE)
            add_test(NAME ${folder}/${class} COMMAND ${program} ${class})
            set_tests_properties(${folder}/${class} PROPERTIES
                LABELS ${program} TIMEOUT 900
                SKIP_REGULAR_EXPRESSION "SKIP +: [A-Za-z]+::initTestCase")
        endforeach()
    endforeach()
endfunction()

steward_tests(core-tests MAIN core/main.cpp
    FOLDERS core/base core/xlsx core/rdf core/patch core/shacl core/vocabulary core/profile core/document core/quality core/safety core/sheet core/remote core/fdp
        core/repair/syntax core/repair/fixes core/repair/reports core/repair/migration core/bulk app/cli app/secrets
        core/templates core/datafile core/preview
        badinput
    USES steward-cli steward-fuzzing steward-safety steward-sheet steward-loopback steward-fdp steward-fdp-standin
        steward-templates steward-datafile steward-preview)
steward_tests(window-tests MAIN app/main.cpp FOLDERS forms app/gui USES steward-driver steward-loopback steward-fdp-standin)

# Some tests run our programs, and kill them.
add_dependencies(core-tests dcat-steward-cli steward-saver)
add_dependencies(window-tests dcat-steward steward-typist)
