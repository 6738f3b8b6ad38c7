steward_library(steward-widgets USES steward-base Qt6::Widgets)
