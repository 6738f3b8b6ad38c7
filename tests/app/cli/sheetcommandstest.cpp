#include "core/rdf/graphcomparison.h"
#include "core/sheet/sheetimport.h"
#include "tests/app/cli/clirun.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

/// The commands that read and write a collection sheet.
class SheetCommandsTest final : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    QString sheetOf(const QByteArray &turtle, const QString &profileId = "health-ri-2") const
    {
        const QString source = writeFile(m_folder.filePath("in.ttl"), withPrefixes(turtle));
        QString sheet = m_folder.filePath("sheet.xlsx");
        if (const CliRun run({"convert", source, sheet, "--profile", profileId}); run.status != 0)
            qFatal("%s", run.errors.constData());
        return sheet;
    }

    static Graph graphInSheet(const QString &path)
    {
        const Result<SheetFile> file = SheetFile::open(readFile(path));
        return file ? file->read(*profileOf(file->profileId())).graph : Graph();
    }

private slots:
    void writesATemplate()
    {
        const QString path = m_folder.filePath("Empty.XLSX");
        for (const QString id : {"", "epos-1"}) {
            QCOMPARE(CliRun({"template", path, "--profile=" + id}).status, 0);
            const Result<SheetFile> file = SheetFile::open(readFile(path));
            VERIFY_OK(file);
            QCOMPARE(file->profileId(), profileOf(id)->id());
            QVERIFY(file->read(*profileOf(id)).graph.isEmpty());
        }
        QCOMPARE(CliRun({"template", m_folder.filePath("empty.ttl")}).status, 2);
        QCOMPARE(CliRun({"template", m_folder.filePath("no/such.xlsx")}).status, 2);
        QCOMPARE(CliRun({"template", path, "--profile", "none"}).status, 2);
    }

    void putsAnExtensionsFieldsInATemplate()
    {
        const QString shapes = writeFile(
            m_folder.filePath("shapes.ttl"),
            withPrefixes("ex:S a sh:NodeShape; sh:targetClass dcat:Dataset; "
                         "sh:property [ sh:path ex:freezer; sh:name 'Freezer number' ] ."));
        const QString path = m_folder.filePath("extended.xlsx");
        QCOMPARE(CliRun({"template", path, "--profile=health-ri-2", "--shapes", shapes}).status, 0);
        const Result<Workbook> workbook = readWorkbook(readFile(path));
        VERIFY_OK(workbook);
        QStringList labels;
        for (const Tab &tab : workbook->tabs) {
            for (const auto &[row, cells] : tab.rows)
                labels.append(tab.at(row, 0).text);
        }
        QCOMPARE(labels.filter("Freezer number").size(), 1);
    }

    void namesTheProfileOfASheet()
    {
        const QString sheet = sheetOf("ex:d a dcat:Dataset .", "dcat-ap-3");
        const CliRun own({"validate", sheet, "--format=json"});
        QCOMPARE(own.json()["profile"], "dcat-ap-3");
        QVERIFY(own.errors.contains("dcat-ap-3"));
        const CliRun other({"validate", sheet, "--format=json", "--profile=health-ri-2"});
        QCOMPARE(other.json()["profile"], "health-ri-2");
        QVERIFY(other.errors.contains("was made for"));
    }

    void namesTheCellOfEachFinding()
    {
        const QString sheet = sheetOf("ex:d a dcat:Dataset; dct:issued 'soon' .");
        const Result<Workbook> workbook = readWorkbook(readFile(sheet));
        VERIFY_OK(workbook);
        const auto tab = std::ranges::find(workbook->tabs, "Dataset", &Tab::name);
        QVERIFY(tab != workbook->tabs.end());
        QString expected;
        for (const auto &[row, cells] : tab->rows) {
            for (const auto &[column, cell] : cells) {
                if (cell.text.contains("soon"))
                    expected = cellName(row, column);
            }
        }

        const QJsonArray findings =
            CliRun({"validate", sheet, "--format=json"}).json()["findings"].toArray();
        QVERIFY(findings.size() > 1);
        QSet<QString> cellsOfValue;
        for (const QJsonValue finding : findings) {
            const QString cell = finding["cell"]["name"].toString();
            QCOMPARE(finding["cell"]["tab"], "Dataset");
            QVERIFY(finding["message"].toString().contains("cell " + cell));
            if (finding["value"] == "soon")
                cellsOfValue.insert(cell);
        }
        QCOMPARE(cellsOfValue, QSet{expected});
        for (const QString format : {"text", "shacl", "html", "csv"}) {
            const CliRun run({"validate", sheet, "--format", format});
            QCOMPARE(run.status, 1);
            QVERIFY2(run.output.contains("cell " + expected.toUtf8()), qPrintable(format));
        }
    }

    void editsASheetInPlace()
    {
        const QString sheet = sheetOf("ex:d a dcat:Dataset; dct:language 'Dutch' .");
        QCOMPARE(CliRun({"set", sheet, "-o", sheet, "--class", "dcat:Dataset", "--field",
                         "dcat:version", "--value", "1.10"})
                     .status,
                 0);
        QCOMPARE(CliRun({"fix", sheet, "-o", sheet}).status, 1);
        QVERIFY(sameGraph(
            graphInSheet(sheet),
            graphOf("ex:d a dcat:Dataset; dcat:version '1.10'; dct:language "
                    "<http://publications.europa.eu/resource/authority/language/NLD> .")));
    }

    void migratesASheet()
    {
        const QString sheet = sheetOf("ex:d a dcat:Dataset; dct:title 'A'@en .", "health-ri-1");
        QCOMPARE(CliRun({"migrate", sheet, "-o", sheet, "--from=health-ri-1", "--to=health-ri-2"})
                     .status,
                 1);
        const Result<SheetFile> file = SheetFile::open(readFile(sheet));
        VERIFY_OK(file);
        QCOMPARE(file->profileId(), "health-ri-2");
        QVERIFY(graphInSheet(sheet).contains({term("ex:d"), term("dct:title"), term("'A'@en")}));
    }

    void neverWritesTextOverAWorkbook()
    {
        const QByteArray workbook = readFile(sheetOf("ex:d a dcat:Dataset ."));
        for (const QString name : {"misnamed.ttl", "download", "macros.xlsm"}) {
            const QString path = writeFile(m_folder.filePath(name), workbook);
            QCOMPARE(CliRun({"validate", path}).status, 1);
            QCOMPARE(CliRun({"convert", path, path}).status, 2);
            QCOMPARE(CliRun({"fix", path, "-o", path}).status, 2);
            QCOMPARE(readFile(path), workbook);
        }
    }

    void saysWhatAnotherSpreadsheetIs()
    {
        const QByteArray old = QByteArray::fromHex("d0cf11e0a1b11ae1") + QByteArray(600, 0);
        const QString path = writeFile(m_folder.filePath("old.xls"), old);
        const QString out = m_folder.filePath("never.ttl");
        const QByteArray message = readWorkbook(old).error().text.toUtf8();
        for (const QStringList &arguments : QList<QStringList>{
                 {"validate", path}, {"convert", path, out}, {"fix", path, "-o", out}}) {
            const CliRun run(arguments);
            QCOMPARE(run.status, 2);
            QVERIFY2(run.errors.contains(message), run.errors);
        }
        QVERIFY(!QFileInfo::exists(out));
    }
};

STEWARD_TEST(SheetCommandsTest)
#include "sheetcommandstest.moc"
