#include "core/remote/linkcheck.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/remote/httpexchange.h"
#include "core/remote/httpfaults.h"
#include "core/remote/httptransfer.h"

#include <QEventLoop>

namespace steward {
namespace {

/// Few, since a catalogue's links mostly lead to one server.
constexpr int linksAtATime = 4;

class LinkCheck final : public QObject
{
public:
    explicit LinkCheck(QStringList addresses)
        : m_waiting(std::move(addresses))
        , m_total(m_waiting.size())
    {}

    QHash<QString, Result<>> run(HttpLimits limits)
    {
        Progress::current().begin(Tr::tr("Checking the links"), m_total);
        if (m_total == 0 || Progress::current().isCancelled())
            return {};
        for (int lane = 0; lane < linksAtATime; ++lane)
            startNext(new HttpTransfer(limits, this));
        waitUnlessCancelled(m_loop);
        return m_answers;
    }

private:
    void startNext(HttpTransfer *transfer)
    {
        if (!m_waiting.isEmpty())
            ask(transfer, m_waiting.takeFirst(), "HEAD");
        else if (m_answers.size() == m_total)
            m_loop.quit();
    }

    void ask(HttpTransfer *transfer, const QString &address, const QByteArray &method)
    {
        const auto take = [this, transfer, address, method](const Result<HttpReply> &reply) {
            const Result<> answer = reply ? checkSucceeded(*reply) : reply.error();
            // Many servers refuse or mishandle HEAD.
            if (!answer && method == "HEAD") {
                ask(transfer, address, "GET");
                return;
            }
            m_answers.insert(address, answer);
            Progress::current().advance();
            startNext(transfer);
        };
        connect(transfer, &HttpTransfer::finished, this, take, Qt::SingleShotConnection);
        transfer->start({.url = QUrl(address.trimmed()).adjusted(QUrl::RemoveUserInfo),
                         .mayLoseEncryption = true,
                         .method = method,
                         .stopsAtHeaders = true});
    }

    QStringList m_waiting;
    const qsizetype m_total;
    QHash<QString, Result<>> m_answers;
    QEventLoop m_loop;
};

} // namespace

QHash<QString, Result<>> checkLinks(QStringList addresses, HttpLimits limits)
{
    addresses.removeDuplicates();
    return LinkCheck(std::move(addresses)).run(limits);
}

} // namespace steward
