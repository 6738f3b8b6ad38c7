#include "core/datafile/filedigest.h"

#include "core/base/progress.h"
#include "core/base/tr.h"

#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QFileInfo>

namespace steward {

Result<FileDigest> digestOfFile(const QString &path,
                                std::optional<QCryptographicHash::Algorithm> algorithm)
{
    const auto failure = [&](const QString &cause) {
        return Error{Tr::tr("Cannot read \"%1\": %2").arg(QDir::toNativeSeparators(path), cause)};
    };
    const QFileInfo before(path);
    if (before.exists() && !before.isFile())
        return failure(Tr::tr("It is not an ordinary file."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return failure(file.errorString());
    const qint64 size = file.size();
    const QDateTime modified = before.lastModified();
    if (!algorithm)
        return FileDigest{size};

    constexpr qint64 pieceSize = 1 << 20;
    Progress &progress = Progress::current();
    progress.begin(Tr::tr("Calculating the checksum of %1").arg(before.fileName()), size);
    QCryptographicHash hash(*algorithm);
    qint64 done = 0;
    while (done < size) {
        const QByteArray piece = file.read(pieceSize);
        if (piece.isEmpty())
            break;
        hash.addData(piece);
        done += piece.size();
        if (!progress.advance(piece.size()))
            return failure(Tr::tr("You have cancelled."));
    }
    if (file.error() != QFile::NoError)
        return failure(file.errorString());
    if (const QFileInfo after(path);
        done != size || after.size() != size || after.lastModified() != modified)
        return failure(Tr::tr("It changed while it was read. Try again when it is complete."));
    return FileDigest{size, QString::fromLatin1(hash.result().toHex())};
}

} // namespace steward
