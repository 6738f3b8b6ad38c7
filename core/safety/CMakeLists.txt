steward_library(steward-safety MOC USES steward-document)
