#include "core/remote/httpexchange.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/remote/httptransfer.h"

#include <QEventLoop>

namespace steward {

Result<HttpReply> exchange(const HttpRequest &request, HttpLimits limits)
{
    const Progress &progress = Progress::current();
    Result<HttpReply> outcome = Error{Tr::tr("It was cancelled.")};
    if (progress.isCancelled())
        return outcome;

    QEventLoop loop;
    HttpTransfer transfer(limits);
    QObject::connect(&transfer, &HttpTransfer::finished, &loop,
                     [&](const Result<HttpReply> &reply) {
                         outcome = reply;
                         loop.quit();
                     });
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &loop, [&] {
        if (progress.isCancelled())
            loop.quit();
    });
    watch.start(std::chrono::milliseconds(50));
    transfer.start(request);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    return outcome;
}

} // namespace steward
