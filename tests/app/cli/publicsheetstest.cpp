#include "core/rdf/graphcomparison.h"
#include "core/sheet/sheetimport.h"
#include "tests/app/cli/clirun.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"
#include "tests/support/workbooks.h"

#include <QDirIterator>
#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

/// Public records come back from a collection sheet as the same graph.
class PublicSheetsTest final : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_sheet = m_folder.filePath("sheet.xlsx");

    static QStringList recordsThatParse()
    {
        QStringList paths = sharedRecords();
        QDirIterator files(sharedPath("records"), {"*.rdf", "*.xml"}, QDir::Files,
                           QDirIterator::Subdirectories);
        while (files.hasNext()) {
            if (const QString path = files.next(); readRdfFile(path))
                paths.append(path);
        }
        paths.sort();
        return paths;
    }

    void compareSheetWith(const QString &original) const
    {
        const Result<ParsedRdf> expected = readRdfFile(original);
        VERIFY_OK(expected);
        const Result<SheetFile> file = SheetFile::open(readFile(m_sheet));
        VERIFY_OK(file);
        QVERIFY(sameGraph(file->read(*profileOf(file->profileId())).graph, expected->graph));

        // Turtle cannot hold an address with a space in it, so that is encoded on the way.
        const QString back = m_folder.filePath("back.ttl");
        const CliRun run({"convert", m_sheet, back});
        QVERIFY2(run.status == 0 && !run.errors.contains(": warning: "), run.errors);
        const Result<ParsedRdf> found = readRdfFile(back);
        VERIFY_OK(found);
        QCOMPARE(sameGraph(found->graph, expected->graph),
                 irisEncodedOnSaving(expected->graph).isEmpty());
    }

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void comesBackTheSame_data()
    {
        QTest::addColumn<QString>("path");
        for (const QString &path : recordsThatParse())
            QTest::newRow(qPrintable(QDir(sharedPath("records")).relativeFilePath(path))) << path;
    }

    void comesBackTheSame()
    {
        QFETCH(QString, path);
        const CliRun run({"convert", path, m_sheet});
        QVERIFY2(run.status == 0, run.errors);
        compareSheetWith(path);
    }

    /// LibreOffice is slow to start, so the sample shares one workbook.
    void comesBackTheSameFromLibreOffice()
    {
        REQUIRE_LIBREOFFICE();
        Graph sample = graphOf(exampleText());
        const QStringList paths = recordsThatParse();
        for (qsizetype index = 0; index < paths.size(); index += 8) {
            const Result<ParsedRdf> parsed = readRdfFile(paths[index]);
            VERIFY_OK(parsed);
            sample.addAll(parsed->graph);
        }
        const Result<QByteArray> turtle = serialize(sample, RdfFormat::Turtle, {});
        VERIFY_OK(turtle);
        const QString path = writeFile(m_folder.filePath("sample.ttl"), *turtle);
        QCOMPARE(CliRun({"convert", path, m_sheet, "--profile=health-ri-2"}).status, 0);
        const Result<QByteArray> resaved = resavedByLibreOffice(readFile(m_sheet));
        VERIFY_OK(resaved);
        writeFile(m_sheet, *resaved);
        compareSheetWith(path);
    }
};

STEWARD_TEST(PublicSheetsTest)
#include "publicsheetstest.moc"
