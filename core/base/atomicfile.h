#pragma once

#include "core/base/result.h"

namespace steward {

/// Replaces the file in one step: it is either wholly old or wholly new.
Result<> writeFileAtomically(const QString &path, const QByteArray &content);

} // namespace steward
