#include "tests/app/cli/clirun.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class DutchCommandLineTest final : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    QString faultyRecord()
    {
        return writeFile(m_folder.filePath("a.ttl"),
                         withPrefixes("ex:d a dcat:Dataset; dct:issued 'soon' ."));
    }

    /// The findings without their words.
    static QJsonArray machinePartOf(const CliRun &run)
    {
        QJsonArray findings;
        for (const auto &each : run.json()[u"findings"].toArray()) {
            QJsonObject finding = each.toObject();
            finding.remove(u"message");
            finding.insert(u"fix", finding.value(u"fix")[u"safe"]);
            findings.append(finding);
        }
        return findings;
    }

private slots:
    void followsTheSystem_data()
    {
        QTest::addColumn<QString>("variables");
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QString>("firstWord");
        const auto row = [](const char *variables, const char *word, const QStringList &more = {}) {
            QTest::newRow(variables) << QString(variables) << more << QString(word);
        };
        row("LANG=nl_NL.UTF-8", "Gebruik");
        row("LANG=en_US.UTF-8 LC_ALL=nl_BE.UTF-8", "Gebruik");
        row("LANG=de_DE.UTF-8 LANGUAGE=de:nl:en", "Gebruik");
        row("LANG=nl_NL.UTF-8 LANGUAGE=en", "Usage");
        row("LANG=de_DE.UTF-8", "Usage");
        row("LANG=C", "Usage");
        row("LC_ALL=nl_NL.UTF-8", "Usage", {"--lang", "en"});
    }

    void followsTheSystem()
    {
#ifndef Q_OS_LINUX
        QSKIP("Elsewhere the system's language is not in the environment.");
#endif
        QFETCH(QString, variables);
        QFETCH(QStringList, options);
        QFETCH(QString, firstWord);
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char *name : {"LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES"})
            environment.remove(name);
        for (const QString &variable : variables.split(u' '))
            environment.insert(variable.section(u'=', 0, 0), variable.section(u'=', 1));
        QProcess program;
        program.setProcessEnvironment(environment);
        program.start(QCoreApplication::applicationDirPath() + "/dcat-steward-cli",
                      QStringList("--help") + options);
        QVERIFY(program.waitForFinished());
        QCOMPARE(QString(program.readAllStandardOutput()).section(u':', 0, 0), firstWord);
    }

    void everyCommandTakesLang()
    {
        const QStringList rows = QString(CliRun({"--help"}).output).split(u'\n').filter("   ");
        QVERIFY(rows.size() > 10);
        for (const QString &row : rows) {
            const QString command = row.trimmed().section(u' ', 0, 0);
            QVERIFY(CliRun({command, "--help", "--lang=nl"}).output.startsWith("Gebruik: "));
            QVERIFY(CliRun({"--lang", "nl", command, "--help"}).output.startsWith("Gebruik: "));
            QVERIFY(CliRun({command, "--help"}).output.startsWith("Usage: "));
        }
    }

    void refusesAnotherLanguage()
    {
        const CliRun run({"validate", faultyRecord(), "--lang", "de"});
        QCOMPARE(run.status, 2);
        QVERIFY(run.output.isEmpty());
        QVERIFY(run.errors.contains("no language 'de' for --lang. Choose from: en, nl."));
        QCOMPARE(CliRun({"validate", faultyRecord(), "--lang"}).status, 2);
    }

    void onlyTheWordsChange()
    {
        const QStringList call{"validate", faultyRecord(), "--profile=health-ri-2"};
        const CliRun text(call + QStringList{"--lang=nl"});
        QCOMPARE(text.status, 1);
        QVERIFY(text.output.contains(": error: "));
        QVERIFY(text.output.contains("'soon' is geen geldige datum."));

        const CliRun english(call + QStringList{"--format=json"});
        const CliRun dutch(call + QStringList{"--format=json", "--lang=nl"});
        QVERIFY(english.output != dutch.output);
        QVERIFY(!machinePartOf(english).isEmpty());
        QCOMPARE(machinePartOf(dutch), machinePartOf(english));
    }

    void theRatingInJsonStaysEnglish()
    {
        QVERIFY(CliRun({"score", faultyRecord(), "--lang=nl"}).output.contains("Slecht"));
        const CliRun run({"score", faultyRecord(), "--lang=nl", "--format=json"});
        QCOMPARE(run.json()[u"datasets"][0][u"rating"].toString(), "Bad");
    }

    void setWritesTheSameInEither()
    {
        for (const char *language : {"en", "nl"}) {
            const QString path = faultyRecord();
            const CliRun run({"set", path, "-o", path, "--profile=health-ri-2", "--record=ex:d",
                              "--field=dct:title", "--value", "--lang", "--lang", language});
            QCOMPARE(run.status, 0);
            QVERIFY(readFile(path).contains(R"("--lang"@en)"));
        }
    }

    void namesAnUndeclaredXmlPrefix()
    {
        const QString path =
            writeFile(m_folder.filePath("a.rdf"),
                      "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
                      "<dcat:Dataset/></rdf:RDF>");
        const CliRun run({"validate", path, "--lang=nl"});
        QVERIFY((run.output + run.errors).contains("Voeg xmlns:dcat"));
    }
};

STEWARD_TEST(DutchCommandLineTest)
#include "dutchcommandlinetest.moc"
