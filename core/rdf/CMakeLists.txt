steward_library(steward-rdf USES steward-base)
target_link_libraries(steward-rdf PRIVATE PkgConfig::Serd)

# Raptor is loaded on first use, so only its header is needed here.
target_include_directories(steward-rdf SYSTEM PRIVATE ${Raptor_INCLUDE_DIRS})
target_compile_definitions(steward-rdf PRIVATE
    STEWARD_RAPTOR_LIBRARY="$<IF:$<BOOL:${MINGW}>,libraptor2-0,raptor2>")
