steward_library(steward-document MOC USES steward-profile)
