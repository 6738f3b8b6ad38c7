steward_library(steward-bulk USES steward-fixes steward-sheet)
