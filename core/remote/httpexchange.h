#pragma once

#include "core/remote/httprequest.h"

class QEventLoop;

namespace steward {

/// Waits for the answer, whatever its status, or until Progress::current() is cancelled.
Result<HttpReply> exchange(const HttpRequest &request, HttpLimits limits = {});

/// Runs `loop` until it quits, or until Progress::current() is cancelled.
void waitUnlessCancelled(QEventLoop &loop);

} // namespace steward
