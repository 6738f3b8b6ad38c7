steward_library(steward-reports USES steward-document)
