#include "core/remote/vocabularyupdate.h"

#include "core/base/tr.h"
#include "core/rdf/rdffile.h"

#include <QPromise>
#include <QThreadPool>

namespace steward {

VocabularyUpdate::VocabularyUpdate(VocabularyLibrary library, HttpLimits limits, QObject *parent)
    : QObject(parent)
    , m_library(std::move(library))
    , m_get(limits)
{
    connect(&m_get, &HttpGet::progress, this, &VocabularyUpdate::progress);
    connect(&m_get, &HttpGet::finished, this, [this](const Result<QByteArray> &body) {
        if (body)
            parseInBackground(*body);
        else
            emit finished(body.error());
    });
}

void VocabularyUpdate::start(const QString &id, const QUrl &address)
{
    cancel();
    m_id = id;
    const QUrl url = address.isEmpty() ? m_library.downloadUrl(id) : address;
    if (url.isEmpty())
        emit finished(Error{Tr::tr("No download address is known for this list.")});
    else
        m_get.start({url, {{"Accept", "application/rdf+xml, */*;q=0.5"}}, true});
}

void VocabularyUpdate::cancel()
{
    m_get.cancel();
    if (QFutureWatcherBase *parsing = std::exchange(m_parsing, nullptr)) {
        parsing->disconnect(this);
        parsing->deleteLater();
    }
}

// The worker only parses. Storing happens on this thread, so that it cannot race with cancel().
void VocabularyUpdate::parseInBackground(const QByteArray &download)
{
    const auto promise = std::make_shared<QPromise<Result<ParsedRdf>>>();
    auto *watcher = new QFutureWatcher<Result<ParsedRdf>>(this);
    m_parsing = watcher;
    connect(watcher, &QFutureWatcherBase::finished, this,
            [this, watcher] { store(watcher->future().takeResult()); });
    watcher->setFuture(promise->future());
    promise->start();
    QThreadPool::globalInstance()->start([promise, download] {
        promise->addResult(readRdf(download));
        promise->finish();
    });
}

void VocabularyUpdate::store(const Result<ParsedRdf> &parsed)
{
    cancel();
    if (parsed)
        emit finished(m_library.updateList(m_id, parsed->graph));
    else
        emit finished(Error{Tr::tr("The download cannot be read. %1").arg(parsed.error().text)});
}

} // namespace steward
