set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME dcat-steward)
# The project has no address of its own; example.org is reserved and reaches nobody.
set(CPACK_PACKAGE_CONTACT "The DCAT Steward developers <dcat-steward@example.org>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "editor and checker for dataset metadata")
set(CPACK_PACKAGE_DESCRIPTION_FILE ${CMAKE_CURRENT_SOURCE_DIR}/description.txt)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/ApplyPolicy.cmake)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

# What is loaded at run time, which dpkg-shlibdeps cannot see. Qt's X11 plug-in is in libqt6gui6 and
# its TLS plug-in in libqt6network6, which brings OpenSSL; those two are linked.
set(loaded
    ca-certificates     # whom https trusts
    libraptor2-0        # RDF/XML
    libsecret-1-0       # the keychain
    qt6-qpa-plugins)
list(JOIN loaded ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, qt6-wayland, xdg-utils")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS bash-completion)

include(CPack)
