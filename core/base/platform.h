#pragma once

#include <QFile>

#include <functional>
#include <system_error>

// What we need of the operating system and Qt does not offer. No other file asks it directly.
namespace steward::platform {

/// Opens a file that must not exist yet. A private one is for its owner alone.
bool create(QFile &file, bool isPrivate);
/// Writes to a file from create(), and waits until the drive has it all.
std::error_code writeThrough(QFile &file, const QByteArray &content);
/// Gives an open file the permissions of another and, as far as allowed, its owner and access list.
void copyAccess(const QString &from, QFile &to);
/// Renames in one step, also over a file that is there.
std::error_code replace(const QString &from, const QString &to);
/// Why the last call to the system failed.
std::error_code lastError();
bool errorsGoToATerminal();
/// A hint for a large block that is about to be filled. It spares most of the page faults.
void preferLargePages(void *block, size_t size);
bool isOutOfRoom(std::error_code error);
/// Runs `work` with the C library writing 1.5 and never 1,5. Other threads are left as they are.
void withDecimalPoint(const std::function<void()> &work);

} // namespace steward::platform
