steward_library(steward-profile USES steward-shacl steward-vocabulary)
