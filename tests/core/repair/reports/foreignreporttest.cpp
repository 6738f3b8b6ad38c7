#include "core/repair/reports/foreignreport.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QStringEncoder>

namespace steward::testing {

class ForeignReportTest : public QObject
{
    Q_OBJECT

private slots:
    void readsEveryFormHoweverItArrives_data()
    {
        QTest::addColumn<QString>("name");
        for (const char *name :
             {"jena.ttl", "jena.txt", "fdp-rejection.ttl", "itb-report.ttl", "itb-report.rdf",
              "itb-report.xml", "itb-report.csv", "pyshacl.txt"})
            QTest::newRow(name) << name;
    }

    void readsEveryFormHoweverItArrives()
    {
        REQUIRE_SHARED();
        QFETCH(QString, name);
        const QByteArray bytes = readFile(sharedPath("reports/" + name));
        const QString text = QString::fromUtf8(bytes).remove(QChar::ByteOrderMark).remove('\r');
        const QString pasted = "Dear steward,\n[EXTERNAL] Zo\u00EB got this.\n```\n" + text
                               + "```\nPlease mend it.\nRegards, the desk\n";
        QStringEncoder wide(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        const QList<QByteArray> arrivals{
            bytes,
            pasted.toUtf8(),
            pasted.toLatin1(),
            QString(pasted).replace("\n", "\r\n").toUtf8(),
            QString(pasted).replace("\n", "\n> ").toUtf8(),
            wide(text),
        };
        for (const QByteArray &arrival : arrivals) {
            const Result<ForeignReport> report = readReport(arrival);
            VERIFY_OK(report);
            QCOMPARE(report->findings.size(), name == u"pyshacl.txt" ? 5 : 4);
        }
        for (qsizetype length = 0; length < bytes.size(); length += 37) {
            const Result<ForeignReport> cut = readReport(bytes.first(length));
            QVERIFY(cut || !cut.error().text.isEmpty());
        }
    }

    void readsDutchLabels()
    {
        const Result<ForeignReport> report = readReport(
            "Niveau;Beschrijving;Locatie;Test\n"
            "waarschuwing;\"Niet \"\"goed\"\";\nnee\";[Focusknoop] - [http://example.org/d] - "
            "[Resultaat pad] - [http://purl.org/dc/terms/title];[Vorm] - [urn:s] - [Waarde] - "
            "[a [b] - [c]]\n"
            "bericht;Let op;;\n");
        VERIFY_OK(report);
        QCOMPARE(report->findings.size(), 2);
        const ForeignFinding &finding = report->findings.first();
        QCOMPARE(finding.severity, Severity::Warning);
        QCOMPARE(finding.message, "Niet \"goed\";\nnee");
        QCOMPARE(finding.focus.text, "http://example.org/d");
        QCOMPARE(finding.path.term, term("dct:title"));
        QCOMPARE(finding.shape, "urn:s");
        QCOMPARE(finding.value.text, "a [b] - [c]");
        QCOMPARE(report->findings.last().severity, Severity::Hint);
    }

    void readsPrintedValues()
    {
        const auto valueIn = [](const QByteArray &text) {
            const Result<ForeignReport> report = readReport(text);
            return report ? report->findings.value(0).value.term : Term();
        };
        const QByteArray jena = "Node=<urn:a>\n  Value: ";
        QCOMPARE(valueIn(jena + "\"a\\nb\"@nl"), term("\"a\\nb\"@nl"));
        QCOMPARE(valueIn(jena + "\"2024\"^^xsd:gYear"), term("\"2024\"^^xsd:gYear"));
        const QByteArray python = "Validation Result in X:\n\tFocus Node: ex:a\n\tValue Node: ";
        QCOMPARE(valueIn(python + "Literal(\"a\nb\", lang=nl)"), term("\"a\\nb\"@nl"));
        QCOMPARE(valueIn(python + "Literal(\"x\" = None, datatype=xsd:date)"),
                 term("\"x\"^^xsd:date"));
    }

    void givesNoFindingsWhereTheRecordConforms()
    {
        const QList<QByteArray> reports{
            withPrefixes("[] a sh:ValidationReport; sh:conforms true ."),
            "Conforms\n",
            "Validation Report\nConforms: True\n",
            "Level,Description,Location\r\n",
            "<TestStepReport><result>SUCCESS</result><reports/></TestStepReport>",
        };
        for (const QByteArray &text : reports) {
            const Result<ForeignReport> report = readReport(text);
            VERIFY_OK(report);
            QVERIFY(report->findings.isEmpty());
        }
    }

    void saysWhatElseATextIs()
    {
        const QList<std::pair<QByteArray, QString>> replies{
            {" \n", "empty"},
            {"HTTP 401\n{\"status\":401,\"message\":\"Log in\"}", "not signed in"},
            {"Metadata has no parent", "Metadata has no parent"},
            {"<html><body>Bad gateway</body></html>", "web page"},
            {withPrefixes("ex:d a dcat:Dataset ."), "metadata file"},
            {withPrefixes("[] a sh:ValidationReport; sh:conforms false ."), "no reason"},
            {withPrefixes("[] sh:focusNode ex:a .\n[] sh:focusNode"), "incomplete"},
            {"<TestStepReport><reports><error>", "incomplete"},
        };
        for (const auto &[text, words] : replies) {
            const Result<ForeignReport> report = readReport(text);
            QVERIFY2(!report, text);
            QVERIFY2(report.error().text.contains(words), qPrintable(report.error().text));
        }
    }
};

STEWARD_TEST(ForeignReportTest)

} // namespace steward::testing

#include "foreignreporttest.moc"
