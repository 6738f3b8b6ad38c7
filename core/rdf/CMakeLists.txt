steward_library(steward-rdf USES steward-base)
target_link_libraries(steward-rdf PRIVATE PkgConfig::Serd)
