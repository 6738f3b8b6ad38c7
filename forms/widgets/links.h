#pragma once

#include <QString>

namespace steward {

/// Whether `address` is http, https or mailto. Any other scheme could start a program.
bool isOpenable(const QString &address);

/// The one way to hand an address to the browser or the mail program. Returns false, having done
/// nothing, where it is not openable.
bool openLink(const QString &address);

} // namespace steward
