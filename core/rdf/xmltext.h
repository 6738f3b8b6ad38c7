#pragma once

#include "core/rdf/textdecoding.h"

namespace steward {

/// As decodeText, but an encoding that the XML declaration names comes before any guess.
Result<DecodedText> decodeXml(const QByteArray &bytes);

/// Whether `text` can name an element, a prefix or an rdf:nodeID.
bool isXmlName(const QString &text);

/// Text between tags, and in double quotes, spelled so that it is read back exactly.
QString escapedXmlText(QString text);
QString escapedXmlAttribute(QString text);

} // namespace steward
