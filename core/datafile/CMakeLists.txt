steward_library(steward-datafile USES steward-document)
