#include "tests/support/profiles.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

/// The built program against the verdicts of the official shapes on public records.
class OfficialVerdictsTest final : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void agree_data()
    {
        QTest::addColumn<QStringList>("options");
        QTest::newRow("built-in profiles") << QStringList();
        QTest::newRow("official shapes") << QStringList{"--exact"};
    }

    void agree()
    {
        QFETCH(QStringList, options);
        const ProgramRun run =
            runProgram(sharedPath("tools/check-verdicts"),
                       options << QCoreApplication::applicationDirPath() + "/dcat-steward-cli");
        QVERIFY2(run.status == 0, run.output + run.errors);
    }
};

STEWARD_TEST(OfficialVerdictsTest)
#include "officialverdictstest.moc"
