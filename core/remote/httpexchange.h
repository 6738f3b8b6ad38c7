#pragma once

#include "core/remote/httprequest.h"

namespace steward {

/// Waits for the answer, whatever its status, or until Progress::current() is cancelled.
Result<HttpReply> exchange(const HttpRequest &request, HttpLimits limits = {});

} // namespace steward
