#pragma once

#include "core/base/result.h"

#include <functional>

namespace steward {

struct WriteOptions
{
    /// Whether only the owner may read a file that is new. One that is there keeps its permissions.
    bool isPrivate = false;
    /// Asked at the last moment before the file is replaced; an error leaves it as it is.
    std::function<Result<>()> mayReplace;
};

/// Replaces the file in one step: it is either wholly old or wholly new. A symbolic link stays a
/// link, and the file that it leads to is written.
Result<> writeFileAtomically(const QString &path, const QByteArray &content);
Result<> writeFileAtomically(const QString &path, const QByteArray &content,
                             const WriteOptions &options);

/// Whether two names lead to one file, by whatever links.
bool isSameFile(const QString &left, const QString &right);

/// Gives a damaged file or folder a name that ends in `.damaged`, so that it is kept but not read.
/// Returns that name, or nothing where it cannot be moved.
QString setAsideAsDamaged(const QString &path);

} // namespace steward
