#pragma once

#include "core/base/result.h"

#include <QXmlStreamReader>

namespace steward {

/// Refuses declarations that would take effect while the DOCTYPE is still being read, which is
/// before checkEntities can bound them.
Result<> checkDoctypeIsPlain(const QByteArray &text);

/// Refuses external entities, and those that could blow `text` up. `reader` is at its DOCTYPE.
Result<> checkEntities(const QXmlStreamReader &reader, const QByteArray &text);

} // namespace steward
