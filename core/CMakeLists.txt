# A folder may use only those above it.
add_subdirectory(base)
add_subdirectory(rdf)
add_subdirectory(shacl)
add_subdirectory(vocabulary)
add_subdirectory(profile)
add_subdirectory(document)
add_subdirectory(remote)
add_subdirectory(repair)
