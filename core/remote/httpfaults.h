#pragma once

#include "core/remote/httprequest.h"

class QNetworkReply;

namespace steward {

/// What the server answered, or in plain words why no whole answer came.
Result<HttpReply> answerIn(const QNetworkReply &reply, const QByteArray &body);
Result<> checkSucceeded(const HttpReply &reply);
Result<> checkHoldsData(const HttpReply &reply);

/// Says in plain words why a finished reply holds no data, if it does not.
Result<> checkReply(const QNetworkReply &reply, const QByteArray &body);

} // namespace steward
