add_subdirectory(syntax)
add_subdirectory(fixes)
add_subdirectory(reports)
add_subdirectory(migration)
