steward_library(steward-quality MOC USES steward-document)
