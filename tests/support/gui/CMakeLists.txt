steward_library(steward-driver USES steward-testing steward-gui)
