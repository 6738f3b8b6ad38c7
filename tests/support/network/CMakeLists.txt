steward_library(steward-loopback USES steward-remote Qt6::Network Qt6::Test)
