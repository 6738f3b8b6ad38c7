steward_library(steward-cli USES steward-bulk steward-fdp steward-fixes steward-migration steward-quality steward-reports
    steward-secrets steward-sheet steward-syntax)

add_executable(dcat-steward-cli main.cpp)
steward_configure(dcat-steward-cli)
target_link_libraries(dcat-steward-cli PRIVATE steward-cli steward-resources steward-translations)
