#pragma once

#include "tests/support/fdp/standinmessages.h"

#include <QThread>

#include <functional>

namespace steward::testing {

/// Speaks HTTP/1.1 on 127.0.0.1, on a thread of its own, and keeps connections alive.
class StandInListener final
{
public:
    using Handler = std::function<StandInReply(const StandInRequest &)>;

    /// `handler` is called on that thread.
    explicit StandInListener(const Handler &handler);
    ~StandInListener();
    Q_DISABLE_COPY_MOVE(StandInListener)

    QUrl address() const { return m_address; }

private:
    QThread m_thread;
    QUrl m_address;
};

} // namespace steward::testing
