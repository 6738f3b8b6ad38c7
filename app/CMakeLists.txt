add_subdirectory(secrets)
add_subdirectory(cli)
add_subdirectory(gui)
