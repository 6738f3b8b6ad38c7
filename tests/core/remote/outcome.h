#pragma once

#include "core/base/result.h"

#include <QSignalSpy>

namespace steward::testing {

/// Calls `start`, and gives what `job` then finishes with.
template <typename Job, typename Value, typename Start>
Result<Value> outcomeOf(Job &job, void (Job::*finished)(const Result<Value> &), const Start &start)
{
    QSignalSpy spy(&job, finished);
    start();
    if (spy.isEmpty() && !spy.wait(20'000))
        return Error{"It never finished."};
    return spy.first().first().value<Result<Value>>();
}

} // namespace steward::testing
