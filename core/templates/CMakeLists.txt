steward_library(steward-templates USES steward-bulk)
