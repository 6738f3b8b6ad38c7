add_subdirectory(widgets)
add_subdirectory(editors)
steward_library(steward-forms MOC USES steward-safety steward-editors steward-fixes steward-remote)
add_subdirectory(table)
