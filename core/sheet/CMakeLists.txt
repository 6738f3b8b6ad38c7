steward_library(steward-sheet USES steward-document steward-xlsx)
