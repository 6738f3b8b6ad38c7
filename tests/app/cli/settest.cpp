#include "tests/app/cli/clirun.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class SetTest final : public QObject
{
    Q_OBJECT

    const QByteArray m_text = withPrefixes("\n# Ours\n"
                                           "ex:a a dcat:Dataset ;\n"
                                           "  dct:title 'Hart'@nl, 'Heart'@en ; # agreed\n"
                                           "  dct:temporal [ dcat:startDate '2020' ] ;\n"
                                           "  ex:size 3 .\n"
                                           "ex:b a dcat:Dataset ;\n"
                                           "  dcat:keyword 'lung'@en .\n");
    QTemporaryDir m_folder;

    CliRun run(const QStringList &arguments)
    {
        const QString path = writeFile(m_folder.filePath("a.ttl"), m_text);
        return CliRun(QStringList{"set", path, "-o", path, "--profile=health-ri-2"} + arguments);
    }

    QByteArray result() const { return readFile(m_folder.filePath("a.ttl")); }

private slots:
    void changesOnlyTheField_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QByteArray>("old");
        QTest::addColumn<QByteArray>("fresh");
        const auto row = [](const char *name, const QString &line, const QByteArray &old,
                            QByteArray fresh) {
            QTest::newRow(name) << line.split(u' ') << old << fresh.replace('`', '"');
        };
        row("one language", "--record ex:a --field dct:title --language en --value Cor", "'Heart'",
            "`Cor`");
        row("all values", "--record ex:a --field dct:title --value Een Two", "'Hart'@nl, 'Heart'",
            "`Een`@nl, `Two`");
        row("same value", "--record ex:b --field dcat:keyword --value lung", "lung", "lung");
        row("keywords", "--record https://example.org/b --field dcat:keyword --add a;1,2-b",
            "'lung'@en", "'lung'@en, `a`@en, `1,2-b`@en");
        row("name from a list", "--record ex:b --field dct:language --add Dutch", "'lung'@en",
            "'lung'@en ;\n  dct:language "
            "<http://publications.europa.eu/resource/authority/language/NLD>");
        row("part", "--class dcat:Dataset --field dct:temporal --clear",
            "  dct:temporal [ dcat:startDate '2020' ] ;\n", "");
        row("unknown field", "--record ex:a --field ex:size --value 4", "ex:size 3", "ex:size 4");
    }

    void changesOnlyTheField()
    {
        QFETCH(QStringList, arguments);
        QFETCH(QByteArray, old);
        QFETCH(QByteArray, fresh);
        const CliRun set = run(arguments);
        QVERIFY2(set.status == 0, set.errors);
        QCOMPARE(result(), QByteArray(m_text).replace(old, fresh));
    }

    void changesEveryRecordOfAClass()
    {
        const CliRun set =
            run({"--class=dcat:Dataset", "--field=dct:issued", "--value=15-03-2024"});
        QVERIFY2(set.output.contains("2 records changed"), set.output);
        QCOMPARE(result().count("2024-03-15T00:00:00"), 2);
    }

    void keepsTextThatItCannotReadAndSaysSo()
    {
        const CliRun set = run({"--record=ex:a", "--field=dct:issued", "--value=soon"});
        QCOMPARE(set.status, 0);
        QVERIFY2(set.errors.contains("kept as it was typed"), set.errors);
        QVERIFY(result().contains("soon"));
    }

    void refusesAndLeavesTheFile_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QByteArray>("message");
        const auto row = [](const char *line, const QByteArray &message) {
            QTest::newRow(line) << QString(line) << message;
        };
        row("--record ex:c --field dct:title --clear", "no record 'ex:c'");
        row("--class dcat:Catalog --field dct:title --clear", "no record of the kind");
        row("--record ex:a --field dct:titel --value x", "Did you mean dct:title");
        row("--record ex:a --field title --value x", "names no field");
        row("--record ex:a --field dct:issued --value 01/02/2024", "1 February 2024");
        row("--record ex:a --field dct:title", "--value, --add and --clear");
        row("--record ex:a --field dct:title --value x --language n_l", "not a language code");
        row("--field dct:title --clear", "--record or --class");
    }

    void refusesAndLeavesTheFile()
    {
        QFETCH(QString, line);
        QFETCH(QByteArray, message);
        const CliRun set = run(line.split(u' '));
        QCOMPARE(set.status, 2);
        QVERIFY2(set.errors.contains(message), set.errors);
        QCOMPARE(result(), m_text);
    }

    void convertKeepsTheBytesUnlessAskedToTidy()
    {
        const QString input = writeFile(m_folder.filePath("in.ttl"), m_text);
        const QString output = m_folder.filePath("a.ttl");
        QCOMPARE(CliRun({"convert", input, output}).status, 0);
        QCOMPARE(result(), m_text);
        const CliRun tidy({"convert", input, output, "--tidy"});
        QVERIFY(tidy.errors.contains("No comment is lost"));
        QVERIFY2(result().contains("# Ours\n# agreed\nex:a a dcat:Dataset ;\n    dct:title"),
                 result());
    }

    void otherEncodingIsSavedAsUtf8WithAWord()
    {
        const QString path =
            writeFile(m_folder.filePath("a.ttl"), "<urn:s>  <urn:p> 'caf\xE9' . # \xE9\r\n");
        QVERIFY(CliRun({"convert", path, path}).errors.contains("saved as UTF-8"));
        QCOMPARE(result(), "<urn:s>  <urn:p> 'café' . # é\r\n");
    }

    void commentsTravelThroughRdfXml()
    {
        const QString input =
            writeFile(m_folder.filePath("in.ttl"), "# top -- line\n" + m_text + "# end\n");
        const QString xml = m_folder.filePath("a.rdf");
        QCOMPARE(CliRun({"convert", input, xml}).status, 0);
        QCOMPARE(CliRun({"convert", xml, m_folder.filePath("a.ttl")}).status, 0);
        QVERIFY2(result().startsWith("# top - - line\n"), result());
        QVERIFY(result().contains("# Ours\n# agreed\nex:a"));
        QVERIFY(result().endsWith("# end\n"));
    }
};

STEWARD_TEST(SetTest)
#include "settest.moc"
