#pragma once

#include "core/base/result.h"

#include <QUrl>

namespace steward {

/// A web address from the command line. One that holds a password is refused, and not repeated.
Result<QUrl> addressArgument(const QString &text);

/// From DCAT_STEWARD_TOKEN, or else what the window has kept in the keychain; empty without either.
QByteArray tokenFor(const QUrl &server);

} // namespace steward
