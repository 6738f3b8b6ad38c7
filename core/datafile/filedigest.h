#pragma once

#include "core/base/result.h"

#include <QCryptographicHash>

#include <optional>

namespace steward {

struct FileDigest
{
    qint64 size = 0;
    QString checksum; ///< In lower-case hexadecimal; empty where none was asked for.
};

/// Reads a file of any size in pieces, reporting to Progress::current(). Without an algorithm it
/// only measures. Fails where it is cancelled, or where the file changes meanwhile.
Result<FileDigest> digestOfFile(const QString &path,
                                std::optional<QCryptographicHash::Algorithm> algorithm);

} // namespace steward
