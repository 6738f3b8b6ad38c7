steward_library(steward-remote MOC USES steward-vocabulary)
target_link_libraries(steward-remote PRIVATE Qt6::Network)
