#include "tests/app/cli/clirun.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class BulkCommandsTest final : public QObject
{
    Q_OBJECT

    const QByteArray m_text =
        withPrefixes("ex:a a dcat:Dataset ; dct:title 'Heart'@en ; dct:publisher ex:p . # ours\n"
                     "ex:b a dcat:Dataset ; dct:title 'Lung'@en ; dct:publisher ex:q .\n"
                     "ex:p a foaf:Agent ; foaf:name 'UMC' ; dct:identifier '1' .\n"
                     "ex:q a foaf:Agent ; foaf:name 'UMC' ; dct:identifier '2' .\n");
    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("all.ttl");

    CliRun run(const QString &command, const QStringList &arguments) const
    {
        return CliRun(QStringList{command, m_path, "--profile=health-ri-2"} + arguments);
    }

private slots:
    void init() { writeFile(m_path, m_text); }

    void replacesUnlessDry()
    {
        const QStringList arguments{"--find=heart", "--with=Cor", "-o", m_path};
        QVERIFY(run("replace", arguments + QStringList{"--dry-run"}).output.contains("'Cor'"));
        QCOMPARE(readFile(m_path), m_text);
        QCOMPARE(run("replace", arguments).status, 0);
        QCOMPARE(readFile(m_path), QByteArray(m_text).replace("'Heart'", R"("Cor")"));
    }

    void mergesDoubtfulAgentsOnlyWhenAsked()
    {
        QVERIFY(run("merge", {"--agents", "-o", m_path}).output.contains("identifiers differ"));
        QCOMPARE(readFile(m_path), m_text);
        QCOMPARE(run("merge", {"--agents", "--group=1", "-o", m_path}).status, 0);
        QVERIFY(!readFile(m_path).contains("ex:q"));
    }

    void extractsMergeBackWithoutChange_data()
    {
        QTest::addColumn<QString>("format");
        for (const char *format : {"ttl", "nt", "rdf", "xlsx"})
            QTest::newRow(format) << format;
    }

    void extractsMergeBackWithoutChange()
    {
        QFETCH(QString, format);
        const QStringList each{"--class=dcat:Dataset",  "--each", "--format", format, "-o",
                               m_folder.filePath("out")};
        QCOMPARE(run("extract", each).status, 0);
        const QString lung = m_folder.filePath("out/lung." + format);
        QCOMPARE(run("merge", {lung, "-o", m_path}).status, 0);
        QCOMPARE(readFile(m_path), m_text);

        writeFile(lung, "mine");
        QCOMPARE(run("extract", each).status, 2);
        QCOMPARE(readFile(lung), "mine");
        QCOMPARE(run("extract", each + QStringList{"--overwrite"}).status, 0);
        QVERIFY(readFile(lung) != "mine");
    }

    void refusesWrongCalls_data()
    {
        QTest::addColumn<QString>("line");
        for (const char *line :
             {"replace --find=a", "replace --find= --with=b",
              "replace --find=a --with=b --record=ex:z", "merge", "merge absent.ttl",
              "merge --agents --group=2", "extract", "extract --record=ex:a --overwrite"})
            QTest::newRow(line) << line;
    }

    void refusesWrongCalls()
    {
        QFETCH(QString, line);
        const QStringList words = line.split(u' ');
        QCOMPARE(run(words.first(), words.mid(1) << "-o" << m_path).status, 2);
        QCOMPARE(readFile(m_path), m_text);
    }
};

STEWARD_TEST(BulkCommandsTest)
#include "bulkcommandstest.moc"
