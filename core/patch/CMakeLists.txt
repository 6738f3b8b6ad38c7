steward_library(steward-patch USES steward-rdf)
