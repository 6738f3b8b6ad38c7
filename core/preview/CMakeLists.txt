steward_library(steward-preview USES steward-document)
