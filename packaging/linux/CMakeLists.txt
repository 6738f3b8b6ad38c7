set(data ${CMAKE_INSTALL_DATAROOTDIR})
install(FILES dcat-steward.desktop DESTINATION ${data}/applications)
install(FILES org.example.dcat_steward.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES mime-types.xml DESTINATION ${data}/mime/packages RENAME dcat-steward.xml)

set(icon ${PROJECT_SOURCE_DIR}/resources/icons/dcat-steward)
install(FILES ${icon}.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
foreach(size 16 24 32 48 64 128 256)
    install(FILES ${icon}-${size}.png DESTINATION ${data}/icons/hicolor/${size}x${size}/apps
        RENAME dcat-steward.png)
endforeach()

find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
foreach(program dcat-steward dcat-steward-cli)
    set(page ${CMAKE_CURRENT_BINARY_DIR}/${program}.1)
    add_custom_command(OUTPUT ${page}
        COMMAND Python3::Interpreter manpage.py $<TARGET_FILE:${program}> ${program}.1.in ${page}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
        DEPENDS ${program} ${program}.1.in manpage.py
        COMMENT "Writing the man page of ${program} from its --help"
        VERBATIM)
    list(APPEND pages ${page})
    install(FILES completion.bash DESTINATION ${data}/bash-completion/completions RENAME ${program})
endforeach()
add_custom_target(man-pages ALL DEPENDS ${pages})
add_dependencies(installable man-pages)
install(FILES ${pages} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
