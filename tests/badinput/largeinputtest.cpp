#include "tests/support/largeinput.h"
#include "core/shacl/pattern.h"
#include "core/shacl/validator.h"
#include "tests/app/cli/clirun.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

namespace steward::testing {

/// Below the limits everything ends, with the right answer. The sizes are such that recursion
/// overflows the stack, and work that doubles at each level never ends.
class LargeInputTest : public QObject
{
    Q_OBJECT

    QString file(const QString &name, const QByteArray &turtle)
    {
        return writeFile(m_folder.filePath(name), withPrefixes(turtle));
    }

    static qsizetype countWithDetails(const Finding &finding)
    {
        qsizetype count = 1;
        for (const Finding &detail : finding.details)
            count += countWithDetails(detail);
        return count;
    }

    static QList<Finding> findingsOn(const QByteArray &shapesText, const QByteArray &dataText)
    {
        const Graph data = graphOf(dataText);
        return Validator(**Shapes::compile(graphOf(shapesText)), data).validate(term("ex:n0"));
    }

    QTemporaryDir m_folder;

private slots:
    void isCheckedFixedAndConverted_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        const QByteArray start = "ex:d a dcat:Dataset; dct:issued 'soon'; ";
        QTest::newRow("list") << start + "dcat:theme (" + numbered(100'000, "{n} ") + ") .";
        QTest::newRow("literal") << start + "dct:description '"
                                        + QByteArray("word ").repeated(2'000'000) + "' .";
    }

    void isCheckedFixedAndConverted()
    {
        QFETCH(QByteArray, turtle);
        const QString path = file("large.ttl", turtle);
        const QString out = m_folder.filePath("out.ttl");
        QCOMPARE(CliRun({"validate", path, "--profile=health-ri-2", "--format=json"}).status, 1);
        QCOMPARE(CliRun({"fix", path, "-o", out, "--profile=health-ri-2"}).status, 1);
        QCOMPARE(CliRun({"convert", path, m_folder.filePath("out.rdf")}).status, 0);
    }

    void chainOfBlankRecordsIsCheckedAndWritten()
    {
        const QString path =
            file("chain.ttl",
                 "ex:n0 ex:part _:c0 . " + numbered(100'000, "_:c{n} ex:part _:c{next} .\n"));
        const QString shapes =
            file("shapes.ttl", "ex:S sh:targetNode ex:n0; sh:property "
                               "[ sh:path ex:part; sh:minCount 1; sh:node ex:S ] .");
        QCOMPARE(CliRun({"validate", path, "--shapes", shapes}).status, 1);
        QCOMPARE(CliRun({"convert", path, m_folder.filePath("out.ttl"), "--tidy"}).status, 0);
    }

    void runawayPatternStillJudgesOtherValues()
    {
        const PatternMatcher matcher("^(a+)+$", {});
        for (int index = 0; index < 20'000; ++index)
            QVERIFY(!matcher.matches(QString(40, u'a') + QString::number(index)));
        QVERIFY(matcher.matches("aaa"));
        QVERIFY(matcher.matches(QString(1'000'000, u'a')));
    }

    void propertyShapesThatShareTheirPartsEnd()
    {
        const QByteArray shapes =
            "ex:S sh:targetNode ex:n0; sh:property ex:a0 . ex:a60 sh:path ex:name; sh:minCount 1 ."
            "ex:b60 sh:path ex:p . "
            + numbered(60, "ex:a{n} sh:path ex:p; sh:property ex:a{next}, ex:b{next} . "
                           "ex:b{n} sh:path ex:p; sh:property ex:a{next}, ex:b{next} . ");
        const QList<Finding> findings = findingsOn(shapes, "ex:n0 ex:p ex:n0 .");
        QVERIFY(!findings.isEmpty());
        QCOMPARE(findings.last().property, term("ex:name"));
    }

    void detailsAreBounded_data()
    {
        QTest::addColumn<QByteArray>("shapes");
        QTest::newRow("ring") << QByteArray(
            "ex:s0 sh:property [ sh:path ex:p; sh:node ex:s0; sh:maxCount 1 ] .");
        QTest::newRow("levels")
            << numbered(8, "ex:s{n} sh:property [ sh:path ex:p; sh:node ex:s{next} ] . ")
                   + "ex:s8 sh:class ex:Absent .";
    }

    void detailsAreBounded()
    {
        QFETCH(QByteArray, shapes);
        const QByteArray everyone = numbered(60, "ex:n{n}, ").chopped(2);
        const QList<Finding> findings =
            findingsOn(shapes + "ex:s0 sh:targetNode ex:n0 .",
                       numbered(60, "ex:n{n} ex:p " + everyone + " . "));
        QCOMPARE(std::ranges::count(findings, nameOf(Component::Node), &Finding::constraint), 60);
        QVERIFY(std::ranges::any_of(findings,
                                    [](const Finding &each) { return !each.details.empty(); }));
        for (const Finding &finding : findings)
            QVERIFY(countWithDetails(finding) < 2000);
    }

    void reportOnManyLookAlikesIsPlaced()
    {
        const QString path =
            file("many.ttl",
                 numbered(3000, "[] a vcard:Kind; vcard:hasEmail <mailto:a@example.org> .\n"));
        const QString report =
            file("report.ttl",
                 numbered(3000, "[] sh:focusNode []; sh:resultPath vcard:fn; "
                                "sh:sourceConstraintComponent sh:MinCountConstraintComponent .\n"));
        const CliRun run({"explain", path, report, "--profile=health-ri-2", "--format=json"});
        QSet<QString> nodes;
        for (const QJsonValue finding : run.json()["findings"].toArray())
            nodes.insert(finding["focus"].toString());
        QCOMPARE(nodes.size(), 3000);
    }
};

STEWARD_TEST(LargeInputTest)

} // namespace steward::testing

#include "largeinputtest.moc"
