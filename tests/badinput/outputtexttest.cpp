#include "core/repair/reports/reportexport.h"
#include "tests/app/cli/clirun.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

namespace steward::testing {

/// Nothing that a record or a file name holds is obeyed by a terminal or a spreadsheet.
class OutputTextTest : public QObject
{
    Q_OBJECT

    static bool isHarmless(const QByteArray &printed)
    {
        static const QRegularExpression control(
            R"([\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x9F\x{202A}-\x{202E}\x{2066}-\x{2069}]|\r(?!\n))");
        return !QString::fromUtf8(printed).contains(control);
    }

    QTemporaryDir m_folder;
    const QByteArray m_spelled = R"('a\u001B[2J\u0007\u007F\u009B\u202E\u202B\u2067\rz')";
    const QString m_path = writeFile(
        m_folder.filePath(QStringLiteral("a%1%2.ttl").arg(QChar(0x9B)).arg(QChar(0x202E))),
        withPrefixes("ex:d a dcat:Dataset; dct:title " + m_spelled + "; dct:issued " + m_spelled
                     + R"(; dct:modified <urn:\u009B\u202E> .)"));

private slots:
    void printsNoControlCharacter_data()
    {
        QTest::addColumn<QStringList>("call");
        for (const char *format : {"text", "json", "shacl", "html", "csv"}) {
            QTest::newRow(format) << QStringList{"validate", m_path, m_path + ".missing",
                                                 "--format", format};
        }
        const QString out = m_path + ".out.ttl";
        QTest::newRow("fix") << QStringList{"fix", m_path, "-o", out};
        QTest::newRow("migrate") << QStringList{
            "migrate", m_path, "-o", out, "--from=health-ri-1", "--to=health-ri-2"};
        QTest::newRow("unknown command") << QStringList{"\x1B[2J"};
        QTest::newRow("unknown option") << QStringList{"validate", "--\x1B[2J"};
    }

    void printsNoControlCharacter()
    {
        QFETCH(QStringList, call);
        const CliRun run(call);
        QVERIFY(isHarmless(run.output));
        QVERIFY(isHarmless(run.errors));
        QVERIFY((run.output + run.errors).contains(R"(\u00)"));
    }

    void jsonAndShaclStillHoldTheExactValue()
    {
        const Term value = term(m_spelled);
        const QJsonDocument json = CliRun({"validate", m_path, "--format=json"}).json();
        QCOMPARE(json["file"].toString(), m_path);
        QVERIFY(std::ranges::any_of(json["findings"].toArray().toVariantList(),
                                    [&](const QVariant &finding) {
                                        return finding.toMap().value("value") == value.text();
                                    }));
        const Result<ParsedRdf> report =
            readRdf(CliRun({"validate", m_path, "--format=shacl"}).output);
        VERIFY_OK(report);
        QVERIFY(report->graph.mentions(value));
    }

    void csvHasNoFormulaWhereSemicolonsSeparate()
    {
        const QByteArray csv = reportCsv({{"a;=1+1;b", "c\n @d; e", {{}}}});
        QVERIFY(csv.contains("a;'=1+1;b"));
        QVERIFY(csv.contains("c\n' @d; e"));
    }
};

STEWARD_TEST(OutputTextTest)

} // namespace steward::testing

#include "outputtexttest.moc"
