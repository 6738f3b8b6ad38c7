#include "tests/app/cli/clirun.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

namespace steward::testing {

class ExplainTest : public QObject
{
    Q_OBJECT

private:
    CliRun explained(const QByteArray &report) const
    {
        return CliRun({"explain",
                       writeFile(m_folder.filePath("a.ttl"), withPrefixes("ex:a a dcat:Dataset .")),
                       writeFile(m_folder.filePath("report"), report), "--profile=health-ri-2",
                       "--format=json"});
    }

    QTemporaryDir m_folder;

private slots:
    void listsOnlyWhatTheReportFound()
    {
        const CliRun run =
            explained(withPrefixes("[] sh:focusNode ex:a; sh:resultPath dcat:keyword ."));
        QCOMPARE(run.status, 1);
        const QJsonArray findings = run.json()["findings"].toArray();
        QCOMPARE(findings.size(), 1);
        QCOMPARE(findings[0]["focus"].toString(), term("ex:a").text());
        QCOMPARE(findings[0]["constraint"].toString(), "MinCount");
    }

    void succeedsWhereTheReportConforms() { QCOMPARE(explained("Conforms\n").status, 0); }

    void failsOnAReplyThatIsNoReport()
    {
        const CliRun run = explained("{\"status\": 401}");
        QCOMPARE(run.status, 2);
        QVERIFY(run.errors.contains("not signed in"));
    }
};

STEWARD_TEST(ExplainTest)

} // namespace steward::testing

#include "explaintest.moc"
