steward_library(steward-fixes USES steward-document)
