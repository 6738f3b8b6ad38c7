#include "app/cli/progressline.h"
#include "tests/app/cli/clirun.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class ManyFilesTest final : public QObject
{
    Q_OBJECT

private slots:
    void giveWhatEachGivesAloneInTheirOrder()
    {
        const QTemporaryDir folder;
        QStringList paths;
        // The first takes longest, and one does not parse.
        for (const int datasets : {60, 1, -1, 3, 0, 2}) {
            const QByteArray text =
                datasets < 0 ? "ex:a" : QByteArray("[] a dcat:Dataset .\n").repeated(datasets);
            paths.append(
                writeFile(folder.filePath(QString::number(datasets) + ".ttl"), withPrefixes(text)));
        }
        for (const char *format : {"--format=text", "--format=json"}) {
            QByteArray output;
            QByteArray errors;
            for (const QString &path : std::as_const(paths)) {
                const CliRun alone({"validate", format, path});
                output += alone.output;
                errors += alone.errors;
            }
            const CliRun together(QStringList{"validate", format} + paths);
            QCOMPARE(together.status, 2);
            QCOMPARE(together.output, output);
            QCOMPARE(together.errors, errors);
        }
    }

    void progressMakesWayForResults()
    {
        const QTemporaryDir folder;
        QFile terminal(folder.filePath("terminal"));
        QVERIFY(terminal.open(QIODevice::WriteOnly));
        Console console(terminal, terminal);
        {
            const ProgressLine line(console);
            Progress::current().begin("Reading", 4);
            Progress::current().advance();
            QTRY_VERIFY(readFile(folder.filePath("terminal")).contains("Reading: 25%"));
        }
        console.print(QString("done"));
        QVERIFY(
            readFile(folder.filePath("terminal")).endsWith("Reading: 25%\r            \rdone\n"));
    }
};

STEWARD_TEST(ManyFilesTest)
#include "manyfilestest.moc"
