cmake_minimum_required(VERSION 3.25)
project(DcatSteward VERSION 0.1.0 LANGUAGES CXX)

option(STEWARD_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
option(STEWARD_BUILD_TESTS "Build the test programs" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Network LinguistTools)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Serd REQUIRED IMPORTED_TARGET serd-0>=0.30)
pkg_check_modules(Raptor REQUIRED raptor2>=2.0.15)

include(cmake/Targets.cmake)

add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(core)
add_subdirectory(forms)
add_subdirectory(app)

if(STEWARD_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
