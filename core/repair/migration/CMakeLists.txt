steward_library(steward-migration USES steward-document)
