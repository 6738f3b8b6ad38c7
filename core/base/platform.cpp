#include "core/base/platform.h"

#include <QFileInfo>

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <tuple>

#ifdef Q_OS_WIN
#include <io.h>
#include <qt_windows.h>
#else
#include <cerrno>
#include <clocale>
#include <csignal>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/mman.h>
#include <sys/xattr.h>
#endif
#ifdef Q_OS_MACOS
#include <xlocale.h>
#endif

namespace steward::platform {

constexpr QIODevice::OpenMode newFileMode =
    QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered;

#ifdef Q_OS_WIN

// The folder's access list decides, and a steward's own folders are private already.
bool create(QFile &file, bool)
{
    return file.open(newFileMode);
}

std::error_code lastError()
{
    return {int(GetLastError()), std::system_category()};
}

bool isOutOfRoom(std::error_code error)
{
    return error == std::errc::no_space_on_device || error.value() == ERROR_DISK_QUOTA_EXCEEDED;
}

std::error_code writeThrough(QFile &file, const QByteArray &content)
{
    const bool isWritten = file.write(content) == content.size()
                           && FlushFileBuffers(HANDLE(_get_osfhandle(file.handle())));
    return isWritten ? std::error_code() : lastError();
}

// A new file takes the access list of its folder.
void copyAccess(const QString &, QFile &) {}

std::error_code replace(const QString &from, const QString &to)
{
    std::error_code error;
    std::filesystem::rename(QFile(from).filesystemFileName(), QFile(to).filesystemFileName(),
                            error);
    return error;
}

// Here Qt leaves the C library in its plain locale.
void withDecimalPoint(const std::function<void()> &work)
{
    work();
}

#else

bool create(QFile &file, bool isPrivate)
{
    return isPrivate ? file.open(newFileMode, QFile::ReadOwner | QFile::WriteOwner)
                     : file.open(newFileMode);
}

std::error_code lastError()
{
    return {errno, std::generic_category()};
}

bool isOutOfRoom(std::error_code error)
{
    return error.value() == ENOSPC || error.value() == EDQUOT || error.value() == EFBIG;
}

std::error_code writeThrough(QFile &file, const QByteArray &content)
{
    // A limit on the size of files would otherwise end the program, with the work in it.
    std::signal(SIGXFSZ, SIG_IGN);
    for (QByteArrayView left = content; !left.isEmpty();) {
        const ssize_t written = ::write(file.handle(), left.data(), size_t(left.size()));
        if (written < 0 && errno != EINTR)
            return lastError();
        left = left.sliced(std::max<ssize_t>(written, 0));
    }
    // A network drive may tell only now that it is full; some cannot be asked to wait at all.
    const bool isWritten = ::fsync(file.handle()) == 0 || errno == EINVAL || errno == ENOTSUP;
    return isWritten ? std::error_code() : lastError();
}

void copyAccess(const QString &from, QFile &to)
{
    const QByteArray name = QFile::encodeName(from);
    struct stat status = {};
    if (::stat(name.constData(), &status) != 0)
        return;
    // Only root may give a file away, but a colleague's file can at least keep its group.
    if (::fchown(to.handle(), status.st_uid, status.st_gid) != 0)
        std::ignore = ::fchown(to.handle(), uid_t(-1), status.st_gid);
    ::fchmod(to.handle(), status.st_mode & ~mode_t(S_IFMT));
#ifdef Q_OS_LINUX
    const char *const attribute = "system.posix_acl_access";
    QByteArray list(64 * 1024, Qt::Uninitialized);
    const ssize_t size = ::getxattr(name.constData(), attribute, list.data(), size_t(list.size()));
    if (size > 0)
        ::fsetxattr(to.handle(), attribute, list.constData(), size_t(size), 0);
#endif
}

std::error_code replace(const QString &from, const QString &to)
{
    if (std::rename(QFile::encodeName(from).constData(), QFile::encodeName(to).constData()) != 0)
        return lastError();
    // The new name outlasts a power cut only once its folder is on the drive too.
    const int folder = ::open(QFile::encodeName(QFileInfo(to).path()).constData(), O_RDONLY);
    if (folder >= 0) {
        ::fsync(folder);
        ::close(folder);
    }
    return {};
}

void withDecimalPoint(const std::function<void()> &work)
{
    static const locale_t plain = ::newlocale(LC_ALL_MASK, "C", nullptr);
    const locale_t before = ::uselocale(plain);
    work();
    ::uselocale(before);
}

#endif

void preferLargePages([[maybe_unused]] void *block, [[maybe_unused]] size_t size)
{
#ifdef Q_OS_LINUX
    constexpr size_t largePage = 2 * 1024 * 1024;
    if (std::align(largePage, largePage, block, size))
        madvise(block, size / largePage * largePage, MADV_HUGEPAGE);
#endif
}

bool errorsGoToATerminal()
{
#ifdef Q_OS_WIN
    return _isatty(_fileno(stderr)) != 0;
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

} // namespace steward::platform
