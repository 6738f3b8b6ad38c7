steward_library(steward-base USES Qt6::Core)
