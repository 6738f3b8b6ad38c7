#include "core/fdp/publishinglinks.h"
#include "core/rdf/rdffile.h"
#include "tests/app/cli/clirun.h"
#include "tests/core/fdp/samplerecords.h"
#include "tests/support/fdp/fdpstandin.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <algorithm>

namespace steward::testing {

class ServerCommandsTest : public QObject
{
    Q_OBJECT

private:
    static QByteArray catalogueText()
    {
        return withPrefixes("ex:c" + sample::catalogue("Studies") + "dcat:dataset ex:d .\nex:d"
                            + sample::dataset("Sleep") + "dcat:distribution ex:t .\nex:t"
                            + sample::distribution("Table") + ".\n" + sample::publisher);
    }
    static void replaceIn(const QString &path, const QByteArray &before, const QByteArray &after)
    {
        writeFile(path, readFile(path).replace(before, after));
    }

    void startServer(const FdpStandIn::Options &options = {})
    {
        m_server = std::make_unique<FdpStandIn>(options);
        qputenv("DCAT_STEWARD_TOKEN", m_server->apiKey());
    }
    CliRun published(const QStringList &options = {}, const QString &path = {}) const
    {
        return CliRun(QStringList{"publish", path.isEmpty() ? m_file : path, "--to",
                                  m_server->address().toString(), "--profile=health-ri-2"}
                      + options);
    }
    CliRun fetched(Term record, const QString &path) const
    {
        return CliRun({"fetch", m_server->addressOf(record).toString(), "-o", path});
    }
    Term remote(const QString &prefix) const { return m_server->records(prefix).value(0).iri; }
    qsizetype publicCount() const
    {
        return std::ranges::count_if(m_server->records(), &FdpStandIn::Record::isPublished);
    }
    QStringList files() const { return QDir(m_folder->path()).entryList(QDir::Files); }

    std::unique_ptr<FdpStandIn> m_server;
    std::unique_ptr<QTemporaryDir> m_folder;
    QString m_file;
    QString m_copy;

private slots:
    void initTestCase() { REQUIRE_SHARED(); }
    void init()
    {
        startServer();
        m_folder = std::make_unique<QTemporaryDir>();
        m_file = writeFile(m_folder->filePath("a.ttl"), catalogueText());
        m_copy = m_folder->filePath("copy.ttl");
    }
    void cleanup()
    {
        qunsetenv("DCAT_STEWARD_TOKEN");
        m_server.reset();
    }

    void publishesOnceAndThenOnlyWhatChanged()
    {
        const CliRun first = published();
        QVERIFY2(first.status == 0, first.errors);
        QCOMPARE(publicCount(), 3);
        QVERIFY(first.output.contains(remote("dataset").text().toUtf8()));
        QVERIFY2(first.errors.contains("warning: Dataset 'Sleep': It has no licence"),
                 first.errors);
        QCOMPARE(readFile(m_file), catalogueText());
        QCOMPARE(files(), (QStringList{"a.ttl", "a.ttl.fdp.json"}));
        QVERIFY(!(first.output + first.errors + readFile(PublishingLinks::pathFor(m_file)))
                     .contains(qgetenv("DCAT_STEWARD_TOKEN")));

        m_server->clearRequests();
        QCOMPARE(published().output, "There was nothing to send.\n");
        replaceIn(m_file, "'sleep'", "'rest'");
        QCOMPARE(published().status, 0);
        QCOMPARE(m_server->writes(),
                 QStringList{"PUT " + m_server->addressOf(remote("dataset")).path()});
    }

    void aDryRunShowsThePlanAndWritesNothing()
    {
        const CliRun run = published({"--dry-run"});
        QCOMPARE(run.status, 0);
        QCOMPARE(run.output.count("Create and publish: "), 3);
        QVERIFY(run.errors.contains("cannot be taken back"));
        QVERIFY(run.errors.contains("no licence"));
        QCOMPARE(published({"--dry-run", "--draft"}).output.count("Create as a draft: "), 3);
        QCOMPARE(m_server->writes(), QStringList());
        QCOMPARE(files(), QStringList{"a.ttl"});
    }

    void warnsOfARecordThatTheServerHasNoPlaceFor()
    {
        writeFile(m_file, catalogueText() + "ex:s a dcat:DatasetSeries ; dct:title 'Rounds' .");
        const CliRun run = published();
        QCOMPARE(run.status, 0);
        QVERIFY2(run.errors.contains("warning: Dataset series 'Rounds': This server has no place"),
                 run.errors);
    }

    void draftsStayDraftsAndNeedATokenToFetch()
    {
        QCOMPARE(published({"--draft"}).status, 0);
        QCOMPARE(m_server->records().size(), 3);
        QCOMPARE(publicCount(), 0);
        QCOMPARE(fetched(remote("catalog"), m_copy).status, 0);
        const QByteArray drafts = readFile(m_copy);
        QVERIFY(drafts.contains("\"Table\"@en"));

        qunsetenv("DCAT_STEWARD_TOKEN");
        const CliRun anonymous = fetched(remote("catalog"), m_copy);
        QCOMPARE(anonymous.status, 2);
        QVERIFY2(anonymous.errors.contains("signed in"), anonymous.errors);
        QCOMPARE(readFile(m_copy), drafts);
    }

    void putsADatasetUnderTheParentThatIsNamed()
    {
        QCOMPARE(published().status, 0);
        const QString path =
            writeFile(m_folder->filePath("b.ttl"),
                      withPrefixes("ex:e" + sample::dataset("Diet") + ".\n" + sample::publisher));
        const CliRun orphan = published({}, path);
        QCOMPARE(orphan.status, 2);
        QVERIFY2(orphan.errors.contains("needs a parent"), orphan.errors);
        const CliRun foreign = published({"--parent", "urn:elsewhere"}, path);
        QCOMPARE(foreign.status, 2);
        QVERIFY(foreign.errors.contains("not the address of a record"));
        QCOMPARE(published({"--parent", remote("catalog").text()}, path).status, 0);
        QCOMPARE(m_server->record(remote("catalog")).children().size(), 2);
    }

    void aFetchedFileUpdatesTheRecordsThatItCameFrom_data()
    {
        QTest::addColumn<QString>("name");
        for (const char *name : {"copy.ttl", "copy.nt", "copy.rdf", "a.ttl"})
            QTest::newRow(name) << name;
    }
    void aFetchedFileUpdatesTheRecordsThatItCameFrom()
    {
        QFETCH(QString, name);
        const QString path = m_folder->filePath(name);
        QCOMPARE(published().status, 0);
        const CliRun run = fetched(remote("catalog"), path);
        QVERIFY2(run.status == 0, run.errors);
        const Result<ParsedRdf> copy = readRdfFile(path);
        VERIFY_OK(copy);
        QVERIFY(copy->graph.contains(
            {remote("dataset"), term("dct:description"), term("'Erover'@nl")}));

        m_server->clearRequests();
        replaceIn(path, "Table", "Sheet");
        const CliRun again = published({}, path);
        QVERIFY2(again.status == 0, again.errors);
        QCOMPARE(m_server->writes(),
                 QStringList{"PUT " + m_server->addressOf(remote("distribution")).path()});
    }

    void fetchingKeepsTheLinksToOtherServers()
    {
        QCOMPARE(published().status, 0);
        const Term other = term("ex:server");
        PublishingLinks before;
        before.moveTo(m_copy);
        before.set(other, "local", {"remote"});
        VERIFY_OK(before.save());
        QCOMPARE(fetched(remote("catalog"), m_copy).status, 0);
        const Result<PublishingLinks> after = PublishingLinks::load(m_copy);
        VERIFY_OK(after);
        QCOMPARE(after->on(other).size(), 1);
        QCOMPARE(after->on(m_server->root()).size(), 3);
    }

    void fetchesOtherRdfAsItIsAndWithoutTheToken()
    {
        const QByteArray text = "# A note\n<urn:a> <urn:b> 'c' .\n";
        m_server->failAt(1, StandInFault::answer(200, text, "text/turtle"));
        QCOMPARE(fetched(m_server->root(), m_copy).status, 0);
        QCOMPARE(readFile(m_copy), text);
        QCOMPARE(files(), (QStringList{"a.ttl", "copy.ttl"}));
        for (const StandInRequest &request : m_server->requests())
            QVERIFY(!request.headers.contains("authorization"));
    }

    void stopsAtAConflict()
    {
        QCOMPARE(published().status, 0);
        m_server->edit(remote("dataset"), term("dcat:keyword"), {term("'theirs'@en")});
        replaceIn(m_file, "'sleep'", "'ours'");
        m_server->clearRequests();
        for (const CliRun &run : {published(), published({"--dry-run"})}) {
            QCOMPARE(run.status, 2);
            QVERIFY2(run.errors.contains("conflict: Dataset 'Sleep': Someone"), run.errors);
        }
        QCOMPARE(m_server->writes(), QStringList());
    }

    void sendsNothingThatTheServersShapesRefuse()
    {
        replaceIn(m_file, "dcat:keyword 'sleep'@en ;", "");
        for (const CliRun &run : {published(), published({"--dry-run"})}) {
            QCOMPARE(run.status, 1);
            QVERIFY2(QString(run.output)
                         .contains(QRegularExpression(R"(a\.ttl:\d+: error: .*Sleep.*[Kk]eyword)")),
                     run.output);
        }
        QCOMPARE(m_server->writes(), QStringList());
    }

    void printsARejectionOnItsFieldAndGoesOnOnceItIsFixed()
    {
        startServer({.unlistedShapes = "[] a sh:NodeShape ; sh:targetClass dcat:Dataset ;"
                                       "sh:property [ sh:path dcat:version ; sh:minCount 1 ] ."});
        const CliRun run = published();
        QCOMPARE(run.status, 1);
        QVERIFY2(QString(run.output)
                     .contains(QRegularExpression(R"(a\.ttl:\d+: error: .*Sleep.*[Vv]ersion)")),
                 run.output);
        QCOMPARE(publicCount(), 0);
        QCOMPARE(readFile(m_file), catalogueText());

        replaceIn(m_file, "dcat:keyword", "dcat:version '1' ; dcat:keyword");
        QCOMPARE(published().status, 0);
        QCOMPARE(m_server->records().size(), 3);
    }

    void goesOnAfterALostReply()
    {
        m_server->failWhen([](const StandInRequest &request) { return request.path == "/dataset"; },
                           StandInFault::dropAfter());
        const CliRun run = published();
        QCOMPARE(run.status, 2);
        QVERIFY(run.output.contains("'Studies' was created"));
        m_server->clearFaults();
        QCOMPARE(published().status, 0);
        QCOMPARE(m_server->records().size(), 3);
        QCOMPARE(publicCount(), 3);
    }

    void namesAFailureAndLeavesTheFile_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QByteArray>("words");
        QTest::newRow("forbidden") << 403 << QByteArray("403");
        QTest::newRow("busy") << 429 << QByteArray("is busy");
        QTest::newRow("broken") << 500 << QByteArray("500");
        QTest::newRow("page") << 200 << QByteArray("web page");
    }
    void namesAFailureAndLeavesTheFile()
    {
        QFETCH(int, status);
        QFETCH(QByteArray, words);
        m_server->failWhen([](const StandInRequest &) { return true; },
                           StandInFault::answer(status, "<!DOCTYPE html><html>", "text/html"));
        for (const CliRun &run : {published(), fetched(m_server->root(), m_file)}) {
            QCOMPARE(run.status, 2);
            QVERIFY2(run.errors.contains(words), run.errors);
        }
        QCOMPARE(readFile(m_file), catalogueText());
        QCOMPARE(files(), QStringList{"a.ttl"});
    }

    void needsATokenThatTheServerAccepts()
    {
        qputenv("DCAT_STEWARD_TOKEN", m_server->newToken());
        m_server->expireTokens();
        const CliRun expired = published();
        QCOMPARE(expired.status, 2);
        QVERIFY(expired.errors.contains("expired"));
        qunsetenv("DCAT_STEWARD_TOKEN");
        const CliRun without = published();
        QCOMPARE(without.status, 2);
        QVERIFY(without.errors.contains("DCAT_STEWARD_TOKEN"));
    }

    void refusesAWrongCallBeforeAnyRequest()
    {
        const QString address = m_server->address().toString();
        const QString withPassword = QString(address).replace("//", "//me:hush@");
        const QList<QStringList> calls{
            {"publish", m_file},
            {"publish", m_file, "--to", withPassword},
            {"publish", m_file, "--to", address, "--token=hush"},
            {"publish", m_copy, "--to", address},
            {"fetch", address},
            {"fetch", withPassword, "-o", m_copy},
            {"fetch", address, "-o", m_copy + ".txt"},
            {"fetch", QUrl::fromLocalFile(m_file).toString(), "-o", m_copy}};
        for (const QStringList &call : calls) {
            const CliRun run(call);
            QCOMPARE(run.status, 2);
            QVERIFY2(!run.errors.isEmpty() && !run.errors.contains("hush"), run.errors);
        }
        QVERIFY(m_server->requests().isEmpty());
    }
};

STEWARD_TEST(ServerCommandsTest)

} // namespace steward::testing

#include "servercommandstest.moc"
