steward_library(steward-fdp-standin USES steward-testing Qt6::Network)
