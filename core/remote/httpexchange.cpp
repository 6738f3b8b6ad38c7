#include "core/remote/httpexchange.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/remote/httptransfer.h"

#include <QEventLoop>

namespace steward {

Result<HttpReply> exchange(const HttpRequest &request, HttpLimits limits)
{
    Result<HttpReply> outcome = Error{Tr::tr("It was cancelled.")};
    if (Progress::current().isCancelled())
        return outcome;

    QEventLoop loop;
    HttpTransfer transfer(limits);
    QObject::connect(&transfer, &HttpTransfer::finished, &loop,
                     [&](const Result<HttpReply> &reply) {
                         outcome = reply;
                         loop.quit();
                     });
    transfer.start(request);
    waitUnlessCancelled(loop);
    return outcome;
}

void waitUnlessCancelled(QEventLoop &loop)
{
    const Progress &progress = Progress::current();
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &loop, [&] {
        if (progress.isCancelled())
            loop.quit();
    });
    watch.start(std::chrono::milliseconds(50));
    loop.exec(QEventLoop::ExcludeUserInputEvents);
}

} // namespace steward
