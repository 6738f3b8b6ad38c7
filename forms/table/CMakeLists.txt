steward_library(steward-table MOC USES steward-forms steward-sheet)
