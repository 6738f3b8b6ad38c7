steward_library(steward-document MOC USES steward-patch steward-profile Qt6::Concurrent)
