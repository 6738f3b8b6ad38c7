#pragma once

#include "core/base/result.h"

#include <QByteArray>

namespace steward {

struct DecodedText
{
    QByteArray utf8;          ///< Without a byte-order mark.
    QString notice;           ///< What to tell the steward where the file was in another encoding.
    QByteArray byteOrderMark; ///< As it stood before UTF-8 text.
    QByteArray fileBytes;     ///< The file as it was at the moment of reading.
};

/// Reads UTF-8, UTF-16 or UTF-32 and, failing those, Windows-1252 (which covers Latin-1).
Result<DecodedText> decodeText(QByteArray bytes);

} // namespace steward
