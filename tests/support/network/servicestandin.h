#pragma once

#include "tests/support/network/loopbackserver.h"

namespace steward::testing {

/// What the service at the request's path would answer, going by its documentation.
LoopbackServer::Reply answerAsService(const LoopbackServer::Request &request);

} // namespace steward::testing
