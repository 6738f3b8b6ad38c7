#pragma once

#include "core/rdf/turtlereader.h"

namespace steward {

/// Reads RDF/XML in the encoding that it declares, strictly: either all of it or an error with
/// its place. Without `base` or an xml:base, relative IRIs stay relative.
Result<ParsedRdf> readRdfXml(const QByteArray &bytes, std::string_view base = {});

} // namespace steward
