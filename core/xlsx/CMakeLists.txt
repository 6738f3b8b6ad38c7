steward_library(steward-xlsx USES steward-base)
target_link_libraries(steward-xlsx PRIVATE PkgConfig::XlsxWriter PkgConfig::Zip)
