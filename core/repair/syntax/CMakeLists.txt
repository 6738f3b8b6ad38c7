steward_library(steward-syntax USES steward-document)
