#pragma once

#include "core/base/result.h"
#include "core/xlsx/xlsxlimits.h"

#include <QHash>

#include <memory>

struct zip;

namespace steward::xlsx {

/// A zip archive in memory. Names are matched in any letter case and with either slash.
class ZipPackage
{
public:
    static bool startsLikeOne(const QByteArray &bytes);
    static Result<ZipPackage> open(const QByteArray &bytes);

    bool contains(const QString &name) const;
    /// Fails where the archive itself says that it unpacks to more than the limit.
    Result<> checkDeclaredSize() const;
    /// All that is read counts towards the limit, whatever sizes the archive declares.
    Result<QByteArray> read(const QString &name);

private:
    explicit ZipPackage(QByteArray bytes);

    QByteArray m_bytes;
    std::shared_ptr<zip> m_archive;
    QHash<QString, quint64> m_entries;
    qint64 m_bytesLeft = mostUnpackedBytes;
};

/// The error for a workbook that is broken; `detail` is a sentence.
Error damagedWorkbook(const QString &detail);
Error oversizedWorkbook();

} // namespace steward::xlsx
