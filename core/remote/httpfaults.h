#pragma once

#include "core/base/result.h"

class QNetworkReply;

namespace steward {

/// Says in plain words why a finished reply holds no data, if it does not.
Result<> checkReply(const QNetworkReply &reply, const QByteArray &body);

} // namespace steward
