steward_library(steward-fdp USES steward-remote steward-reports)
