#pragma once

#include "core/rdf/xmlscanner.h"

namespace steward {

/// Reads to the end of the current element, and gives its content as the text of an
/// rdf:XMLLiteral: exclusive canonical XML, without comments.
QString readXmlLiteral(XmlScanner &scanner);

} // namespace steward
