#include "tests/app/cli/clirun.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class MigrateTest final : public QObject
{
    Q_OBJECT

    QString oldRecord()
    {
        return writeFile(m_folder.filePath("old.ttl"), withPrefixes(R"(
            ex:d a dcat:Dataset ; dct:title 'Bees' ; dct:description 'Hives' ;
                owl:versionInfo '2' .)"));
    }

    static CliRun migrate(const QString &input, const QString &output, const QString &to)
    {
        return CliRun({"migrate", input, "-o", output, "--from", "dcat-ap-1.1", "--to", to});
    }

    QTemporaryDir m_folder;

private slots:
    void rewritesInPlace()
    {
        const QString path = oldRecord();
        const CliRun run = migrate(path, path, "dcat-ap-3");
        QCOMPARE(run.status, 0);
        QVERIFY(run.output.contains("Dataset 'Bees'"));
        QVERIFY(readFile(path).contains("dcat:version"));
        QVERIFY(migrate(path, path, "dcat-ap-3").output.contains("Nothing had to be rewritten."));
    }

    void writesDespiteErrors()
    {
        const QString output = m_folder.filePath("new.ttl");
        const CliRun run = migrate(oldRecord(), output, "health-ri-2");
        QCOMPARE(run.status, 1);
        QVERIFY(run.output.contains("Still to supply or correct for Health-RI 2:"));
        QVERIFY(readFile(output).contains("dcat:version"));
    }

    void wrongCallsWriteNothing()
    {
        const QString output = m_folder.filePath("none.ttl");
        const CliRun unknown = migrate(oldRecord(), output, "epos-1");
        QCOMPARE(unknown.status, 2);
        QVERIFY(unknown.errors.contains("health-ri-1 to health-ri-2"));
        QCOMPARE(migrate(m_folder.filePath("absent.ttl"), output, "dcat-ap-3").status, 2);
        QCOMPARE(CliRun({"migrate", oldRecord(), "-o", output}).status, 2);
        QVERIFY(!QFile::exists(output));
    }
};

STEWARD_TEST(MigrateTest)
#include "migratetest.moc"
