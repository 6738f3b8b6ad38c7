#pragma once

#include "core/remote/httpget.h"
#include "core/vocabulary/vocabularylibrary.h"

#include <QFutureWatcher>

namespace steward {

struct ParsedRdf;

/// Fetches a list from its publisher and stores it. If that fails, the old list stays.
class VocabularyUpdate final : public QObject
{
    Q_OBJECT

public:
    explicit VocabularyUpdate(VocabularyLibrary library, HttpLimits limits = {},
                              QObject *parent = nullptr);

    /// Cancels the update before it. Without `address`, the library's download address is used.
    void start(const QString &id, const QUrl &address = {});
    /// Nothing is stored, and no signal follows.
    void cancel();

signals:
    /// In bytes; `total` is -1 where the server does not say.
    void progress(qint64 received, qint64 total);
    void finished(const steward::Result<> &outcome);

private:
    void parseInBackground(const QByteArray &download);
    void store(const Result<ParsedRdf> &parsed);

    VocabularyLibrary m_library;
    HttpGet m_get;
    QString m_id;
    QFutureWatcherBase *m_parsing = nullptr;
};

} // namespace steward
