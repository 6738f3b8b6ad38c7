#pragma once

#include "core/remote/httprequest.h"

#include <QHash>
#include <QStringList>

namespace steward {

inline constexpr HttpLimits linkCheckLimits{.withoutProgress = std::chrono::seconds(10)};

/// Finds out which addresses answer, and why the others do not. It downloads nothing, sends no
/// password, and waits for all of them or until Progress::current() is cancelled.
QHash<QString, Result<>> checkLinks(QStringList addresses, HttpLimits limits = linkCheckLimits);

} // namespace steward
