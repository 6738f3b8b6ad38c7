#include "tests/app/cli/clirun.h"
#include "tests/support/network/loopbackserver.h"
#include "tests/support/records.h"
#include "tests/support/scoredrecords.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class ScoreTest final : public QObject
{
    Q_OBJECT

    CliRun score(const QByteArray &turtle, const QStringList &options) const
    {
        const QString path = writeFile(m_folder.filePath("a.ttl"), withPrefixes(turtle));
        return CliRun(QStringList{"score", path} + options);
    }

    QTemporaryDir m_folder;

private slots:
    void jsonAddsUpWhateverTheProfile()
    {
        for (const char *profile : {"health-ri-2", "dcat-ap-1.1", "epos-1"}) {
            const CliRun run = score(describedDataset() + "[] a dcat:Dataset .",
                                     {"--format", "json", "--profile", profile});
            QCOMPARE(run.status, 0);
            const QJsonArray datasets = run.json()["datasets"].toArray();
            QCOMPARE(datasets.size(), 2);
            QCOMPARE(datasets[0]["focus"].toString(), term("ex:d").text());
            QCOMPARE(datasets[0]["points"].toInt(), 185);
            QCOMPARE(datasets[0]["possible"].toInt(), 325);
            QCOMPARE(datasets[0]["missing"][0]["path"].toString(), term("dct:format").text());
            QCOMPARE(datasets[0]["missing"][0]["points"].toInt(), 60);

            QCOMPARE(datasets[1]["focus"].toString(), "_:anon1");
            QCOMPARE(datasets[1]["points"].toInt(), 0);
            int missed = 0;
            int withoutPath = 0;
            const QJsonArray missing = datasets[1]["missing"].toArray();
            for (const QJsonValue entry : missing) {
                missed += entry["points"].toInt();
                withoutPath += entry["path"].isNull() ? entry["points"].toInt() : 0;
            }
            QCOMPARE(missed, 325);
            QCOMPARE(withoutPath, 30);
        }
    }

    void textSaysWhatWouldEarnMost()
    {
        const QByteArray output = score(describedDataset(), {}).output;
        QVERIFY(output.startsWith("Sleep: 185 of 325, Sufficient\n"));
        QVERIFY(output.contains("0 of 20 (80 not checked)\n"));
        QVERIFY(output.contains("+60  Add the format (needs a distribution)\n"));
    }

    void linksAreCheckedOnlyWhenAskedFor()
    {
        LoopbackServer server;
        const QByteArray turtle = completeDataset(server.serve("/page", {}).toEncoded(),
                                                  server.serve("/file", {{}, 404}).toEncoded());
        QVERIFY(score(turtle, {}).output.startsWith("Sleep: 325 of 325, Good\n"));
        QVERIFY(server.requests().isEmpty());
        const CliRun run = score(turtle, {"--check-links"});
        QCOMPARE(run.status, 0);
        QVERIFY(run.output.startsWith("Sleep: 375 of 405, Excellent\n"));
        QVERIFY(run.output.contains("error 404"));
    }

    void saysWhereThereIsNothingToScore()
    {
        const CliRun empty = score("ex:c a dcat:Catalog .", {"--format=json"});
        QCOMPARE(empty.status, 0);
        QCOMPARE(empty.output, "{\"datasets\":[]}\n");
        QVERIFY(empty.errors.contains("no dataset"));
        QCOMPARE(score("ex:d a", {}).status, 2);
        QCOMPARE(score(bareDataset(), {"--format", "csv"}).status, 2);
        QCOMPARE(score(bareDataset(), {"--profile", "none"}).status, 2);
    }
};

STEWARD_TEST(ScoreTest)
#include "scoretest.moc"
