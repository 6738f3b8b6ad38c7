# CPack runs this on the staged files: Debian wants a changelog, and it and the man pages compressed.
set(share ${CPACK_TEMPORARY_DIRECTORY}/usr/share)
set(doc ${share}/doc/dcat-steward)

file(COPY ${CMAKE_CURRENT_LIST_DIR}/changelog DESTINATION ${doc} NO_SOURCE_PERMISSIONS)
file(GLOB pages ${share}/man/man1/*.1)
execute_process(COMMAND gzip -9 --no-name ${doc}/changelog ${pages} COMMAND_ERROR_IS_FATAL ANY)
