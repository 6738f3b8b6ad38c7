#include "core/repair/reports/reportexport.h"
#include "core/document/checker.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

namespace steward::testing {

class ReportExportTest : public QObject
{
    Q_OBJECT

private slots:
    void hasOneRowForAMistake()
    {
        const Result<ParsedRdf> parsed =
            readRdf("<urn:a> a <http://www.w3.org/2006/vcard/ns#Kind>;\n"
                    "<http://www.w3.org/2006/vcard/ns#fn> 'Desk';\n"
                    "<http://www.w3.org/2006/vcard/ns#hasEmail> 'desk' .");
        VERIFY_OK(parsed);
        const Records records(parsed->graph, *profileOf());
        const ExportedFile file =
            exportedFile("a.ttl", records, Checker(records).checkAll(), parsed->sourceMap);
        QCOMPARE(file.profile, profileOf()->label());
        QCOMPARE(file.rows.size(), 1);
        QCOMPARE(file.rows[0].severity, "Error");
        QCOMPARE(file.rows[0].value, "desk");
        QCOMPARE(file.rows[0].line, "3");
        QVERIFY(file.rows[0].record.contains("Desk"));
    }

    void keepsTextAsTextInHtml()
    {
        const QString markup = "<b>\"&%1";
        const QByteArray html =
            reportHtml({{markup, markup, {{markup, markup, markup, markup, markup, markup}}}});
        QVERIFY(!html.contains("<b>"));
        QCOMPARE(html.count("&lt;b&gt;&quot;&amp;%1"), 8);
        QVERIFY(reportHtml({{"a.ttl"}}).contains("No problems were found."));
    }

    void keepsTextAsTextInCsv()
    {
        const QByteArray csv =
            reportCsv({{"=a", "+b", {{"-c", "@d", " =e", "say \"f\",\ng", "\u00E9", "7"}}}});
        QVERIFY(csv.startsWith("\xEF\xBB\xBF\"File\","));
        QCOMPARE(
            csv.mid(csv.indexOf("\r\n") + 2),
            "\"'=a\",\"'+b\",\"'-c\",\"'@d\",\"' =e\",\"say \"\"f\"\",\ng\",\"\u00E9\",\"7\"\r\n");
    }
};

STEWARD_TEST(ReportExportTest)

} // namespace steward::testing

#include "reportexporttest.moc"
