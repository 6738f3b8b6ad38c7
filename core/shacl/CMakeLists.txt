steward_library(steward-shacl USES steward-rdf)
