#pragma once

#include "core/rdf/namespaces.h"

namespace steward::sh {

inline constexpr Namespace ns{"http://www.w3.org/ns/shacl#"};
inline const Term nodeShape = ns("NodeShape");
inline const Term propertyShape = ns("PropertyShape");
inline const Term violation = ns("Violation");
inline const Term warning = ns("Warning");
inline const Term info = ns("Info");
inline const Term path = ns("path");
inline const Term inversePath = ns("inversePath");
inline const Term alternativePath = ns("alternativePath");
inline const Term zeroOrMorePath = ns("zeroOrMorePath");
inline const Term oneOrMorePath = ns("oneOrMorePath");
inline const Term zeroOrOnePath = ns("zeroOrOnePath");
inline const Term targetNode = ns("targetNode");
inline const Term targetClass = ns("targetClass");
inline const Term targetSubjectsOf = ns("targetSubjectsOf");
inline const Term targetObjectsOf = ns("targetObjectsOf");
inline const Term severity = ns("severity");
inline const Term message = ns("message");
inline const Term deactivated = ns("deactivated");
inline const Term property = ns("property");
inline const Term flags = ns("flags");
inline const Term ignoredProperties = ns("ignoredProperties");
inline const Term qualifiedValueShape = ns("qualifiedValueShape");
inline const Term qualifiedValueShapesDisjoint = ns("qualifiedValueShapesDisjoint");
inline const Term name = ns("name");
inline const Term description = ns("description");
inline const Term order = ns("order");
inline const Term group = ns("group");
inline const Term defaultValue = ns("defaultValue");

} // namespace steward::sh
