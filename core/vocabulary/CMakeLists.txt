steward_library(steward-vocabulary USES steward-rdf)
