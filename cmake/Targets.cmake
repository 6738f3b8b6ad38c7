# Settings that every target shares. A folder compiles as one unit, since Qt's headers cost more
# than our code does; so names in unnamed namespaces must be unique within a folder.
function(steward_configure target)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_compile_definitions(${target} PRIVATE
        QT_NO_FOREACH QT_NO_URL_CAST_FROM_STRING STEWARD_VERSION="${PROJECT_VERSION}")
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 /bigobj)
    else()
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Wno-missing-field-initializers
            $<$<CONFIG:Release>:-O2>)
    endif()
    set_target_properties(${target} PROPERTIES
        UNITY_BUILD ON
        UNITY_BUILD_BATCH_SIZE 0
        COMPILE_WARNING_AS_ERROR ${STEWARD_WARNINGS_AS_ERRORS})
endfunction()

# steward_library(NAME [MOC] [OBJECT] USES libraries...) makes a library of the current folder.
function(steward_library target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "MOC;OBJECT" "" "USES")
    file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    if(arg_OBJECT)
        add_library(${target} OBJECT ${sources})
    else()
        add_library(${target} STATIC ${sources})
    endif()
    steward_configure(${target})
    set_target_properties(${target} PROPERTIES AUTOMOC ${arg_MOC})
    target_link_libraries(${target} PUBLIC ${arg_USES})
endfunction()
