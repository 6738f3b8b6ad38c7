steward_library(steward-editors MOC USES steward-widgets steward-profile)
