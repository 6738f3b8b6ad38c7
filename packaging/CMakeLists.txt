# What `cmake --install` installs. The programs hold all their data and no path is compiled in, so
# an installed tree can be moved.
include(GNUInstallDirs)
if(NOT "$CACHE{CMAKE_INSTALL_DOCDIR}")
    set(CMAKE_INSTALL_DOCDIR ${CMAKE_INSTALL_DATAROOTDIR}/doc/dcat-steward)
endif()

# A Qt outside the system's folders must be found after installing too.
set_target_properties(dcat-steward dcat-steward-cli PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS dcat-steward dcat-steward-cli BUNDLE DESTINATION .)
install(FILES ../README.md ../LICENSE copyright TYPE DOC)
install(DIRECTORY ../docs TYPE DOC)
install(DIRECTORY ../resources/examples DESTINATION ${CMAKE_INSTALL_DOCDIR}/resources)

# Builds what is installed, and no test.
add_custom_target(installable)
add_dependencies(installable dcat-steward dcat-steward-cli)

if(WIN32)
    add_subdirectory(windows)
elseif(APPLE)
    add_subdirectory(macos)
else()
    add_subdirectory(linux)
    add_subdirectory(debian)
endif()
