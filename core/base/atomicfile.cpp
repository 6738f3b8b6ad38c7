#include "core/base/atomicfile.h"

#include "core/base/platform.h"
#include "core/base/tr.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRandomGenerator>

#include <filesystem>

// QSaveFile will not do: in Qt 6.4 it commits a file whose last buffer did not fit on the disk, and
// what it leaves behind when killed cannot be told from a steward's own files.

namespace steward {
namespace {

constexpr int mostLinksFollowed = 40;

/// The file at the end of a chain of links, which need not exist. Empty where the chain has no end.
QString endOfLinks(QString path)
{
    for (int followed = 0; followed < mostLinksFollowed; ++followed) {
        const QFileInfo file(path);
        if (!file.isSymbolicLink())
            return path;
        // Qt would shorten "folder/.." in the link, which is wrong where that folder is a link too.
        std::error_code error;
        const std::filesystem::path link = QFile(path).filesystemFileName();
        const std::filesystem::path target = std::filesystem::read_symlink(link, error);
        if (error)
            break;
        path = QFile(link.parent_path() / target).fileName();
    }
    return {};
}

/// Empty where nothing speaks against replacing `target`, which a rename would do regardless.
QString obstacleAt(const QString &target)
{
    if (target.isEmpty())
        return Tr::tr("The name leads to no file.");
    const QFileInfo file(target);
    if (!file.exists())
        return {};
    if (!file.isFile())
        return Tr::tr("That is a folder or a device, not a file.");
    const bool anyoneMayWrite =
        file.permissions().testAnyFlags(QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther);
    return file.isWritable() && anyoneMayWrite ? QString() : Tr::tr("The file is read-only.");
}

QString causeInWords(std::error_code error, const QString &folder)
{
    if (!QFileInfo::exists(folder) && error != std::errc::permission_denied)
        return Tr::tr("The folder is not there. Its drive may have been disconnected.");
    if (platform::isOutOfRoom(error))
        return Tr::tr("The disk is full, or you have used all the room that you may.");
    if (error == std::errc::read_only_file_system)
        return Tr::tr("The drive is read-only.");
    if (error == std::errc::permission_denied || error == std::errc::operation_not_permitted)
        return Tr::tr("The folder is read-only for you, or another program holds the file.");
    if (error == std::errc::io_error)
        return Tr::tr("The drive does not answer. It may have been disconnected.");
    return Tr::tr("The system says: %1.").arg(QString::fromLocal8Bit(error.message().c_str()));
}

/// How the names of the drafts of one file start. It is short, however long the file's own name.
QString draftStem(const QFileInfo &file)
{
    const QByteArray digest =
        QCryptographicHash::hash(file.fileName().toUtf8(), QCryptographicHash::Sha1);
    return ".dcat-steward-" + QString::fromLatin1(digest.first(6).toHex()) + u'-';
}

// Should one belong to a save of the same file that is still running, that save fails and says so.
void removeOldDrafts(const QFileInfo &file)
{
    QDir folder(file.path());
    const QStringList drafts =
        folder.entryList({draftStem(file) + "*.tmp"}, QDir::Files | QDir::Hidden, QDir::Unsorted);
    for (const QString &name : drafts)
        folder.remove(name);
}

std::error_code writeDraft(QFile &draft, const QFileInfo &file, const QByteArray &content,
                           bool isPrivate)
{
    if (!platform::create(draft, isPrivate || file.exists()))
        return platform::lastError();
    platform::copyAccess(file.filePath(), draft);
    const std::error_code error = platform::writeThrough(draft, content);
    draft.close();
    return error;
}

} // namespace

Result<> writeFileAtomically(const QString &path, const QByteArray &content)
{
    return writeFileAtomically(path, content, {});
}

Result<> writeFileAtomically(const QString &path, const QByteArray &content,
                             const WriteOptions &options)
{
    const auto failure = [&path](const QString &cause) {
        return Error{Tr::tr("Cannot save \"%1\": %2").arg(QDir::toNativeSeparators(path), cause)};
    };
    const QString target = endOfLinks(path);
    if (const QString obstacle = obstacleAt(target); !obstacle.isEmpty())
        return failure(obstacle);

    const QFileInfo file(target);
    removeOldDrafts(file);
    QFile draft(file.path() + u'/' + draftStem(file)
                + QString::number(QRandomGenerator::system()->generate64(), 16) + ".tmp");
    std::error_code error = writeDraft(draft, file, content, options.isPrivate);
    if (Result<> allowed = !error && options.mayReplace ? options.mayReplace() : Result<>();
        !allowed) {
        draft.remove();
        return allowed;
    }
    if (!error)
        error = platform::replace(draft.fileName(), target);
    if (!error)
        return {};
    draft.remove();
    return failure(causeInWords(error, file.path()));
}

bool isSameFile(const QString &left, const QString &right)
{
    const bool areThere = QFileInfo::exists(left) && QFileInfo::exists(right);
    return left == right || (areThere && QFileInfo(left) == QFileInfo(right));
}

QString setAsideAsDamaged(const QString &path)
{
    QString aside = path + ".damaged";
    for (int number = 2; QFileInfo::exists(aside); ++number)
        aside = path + u'.' + QString::number(number) + ".damaged";
    return QDir().rename(path, aside) ? aside : QString();
}

} // namespace steward
