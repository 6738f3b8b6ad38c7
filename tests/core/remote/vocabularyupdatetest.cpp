#include "core/remote/vocabularyupdate.h"
#include "tests/core/remote/outcome.h"
#include "tests/support/network/loopbackserver.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>
#include <QThreadPool>

using namespace steward;
using namespace steward::testing;

class VocabularyUpdateTest final : public QObject
{
    Q_OBJECT

    static QByteArray frequencies()
    {
        const Graph graph =
            graphOf("<http://publications.europa.eu/resource/authority/frequency/DAILY> "
                    "a skos:Concept; skos:prefLabel 'each day'@en .");
        return *serialize(graph, RdfFormat::RdfXml, {});
    }

    static Result<> updated(const QString &folder, const QUrl &address)
    {
        VocabularyUpdate update{VocabularyLibrary(folder)};
        return outcomeOf(update, &VocabularyUpdate::finished,
                         [&] { update.start("eu-frequency", address); });
    }

    static QString firstLabel(const QString &folder)
    {
        return VocabularyLibrary(folder).vocabulary("eu-frequency")->concepts().first().english;
    }

private slots:
    void storesTheDownloadAndKeepsItAfterAFailure()
    {
        const QTemporaryDir folder;
        LoopbackServer server;
        VERIFY_OK(updated(folder.path(), server.serve("/list", {frequencies()})));
        QCOMPARE(firstLabel(folder.path()), "each day");

        const auto causeOf = [&](const QByteArray &body) {
            return updated(folder.path(), server.serve("/list", {body})).error().text;
        };
        QVERIFY(causeOf(frequencies().chopped(20)).contains("cannot be read"));
        QVERIFY(causeOf(frequencies().replace("frequency", "country")).contains("another list"));
        QVERIFY(!updated(folder.path(), LoopbackServer::closedAddress()));
        QCOMPARE(firstLabel(folder.path()), "each day");
    }

    void storesNothingOnceCancelled()
    {
        const QTemporaryDir folder;
        LoopbackServer server;
        VocabularyUpdate update{VocabularyLibrary(folder.path())};
        QSignalSpy progress(&update, &VocabularyUpdate::progress);
        QSignalSpy finished(&update, &VocabularyUpdate::finished);
        connect(&update, &VocabularyUpdate::progress, &update, &VocabularyUpdate::cancel);
        update.start("eu-frequency", server.serve("/list", {frequencies()}));
        QVERIFY(progress.wait());
        QCOMPARE(progress.first().last().toLongLong(), frequencies().size());
        QVERIFY(!finished.wait(300));
        QVERIFY(QDir(folder.path()).isEmpty());
    }

    void storesNothingWhenCancelledWhileParsing()
    {
        const QTemporaryDir folder;
        LoopbackServer server;
        VocabularyUpdate update{VocabularyLibrary(folder.path())};
        QSignalSpy finished(&update, &VocabularyUpdate::finished);
        const QByteArray slowToParse = frequencies() + QByteArray("<!---->").repeated(1'000'000);
        update.start("eu-frequency", server.serve("/list", {slowToParse}));
        while (!update.findChild<QFutureWatcherBase *>() && finished.isEmpty())
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        update.cancel();
        QVERIFY(QThreadPool::globalInstance()->waitForDone());
        QVERIFY(!finished.wait(100));
        QVERIFY(QDir(folder.path()).isEmpty());
    }
};

STEWARD_TEST(VocabularyUpdateTest)
#include "vocabularyupdatetest.moc"
