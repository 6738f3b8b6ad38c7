#include "core/rdf/graphcomparison.h"
#include "tests/app/cli/clirun.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class CommandLineTest final : public QObject
{
    Q_OBJECT

    QString file(const QString &name, const QByteArray &turtle)
    {
        return writeFile(m_folder.filePath(name), withPrefixes(turtle));
    }

    QTemporaryDir m_folder;
    const QByteArray m_faulty = R"(
        ex:s a dcat:DatasetSeries ; dct:title 'Rounds' ; dct:description 'All rounds' ;
            dcat:contactPoint [ a vcard:Kind ; vcard:fn 'Desk' ;
                vcard:hasEmail <mailto:desk> ] .)";

private slots:
    void soundFileExitsWithZero()
    {
        const QString path = file("sound.ttl", exampleText());
        const CliRun run({"validate", path, "--profile=health-ri-2"});
        QCOMPARE(run.status, 0);
        QCOMPARE(run.output, path.toUtf8() + ": 0 errors and 0 warnings under Health-RI 2.\n");
        const CliRun hinted({"validate", path, "--hints"});
        QCOMPARE(hinted.status, 0);
        QVERIFY(hinted.output.contains(": hint: Catalogue"));
    }

    void textNamesLineRecordAndField()
    {
        const QString path = file("faulty.ttl", m_faulty);
        const CliRun run({"validate", "--profile", "health-ri-2", path});
        QCOMPARE(run.status, 1);
        QCOMPARE(QString(run.output.split('\n').first()),
                 path
                     + ":4: error: Dataset series 'Rounds' › Contact point › E-mail address: The "
                       "e-mail address 'desk' is not valid. Write it as name@example.org.");
        QCOMPARE(run.output.count('\n'), 2);
    }

    void jsonKeepsNestedFindings()
    {
        const QJsonDocument report = CliRun({"validate", file("faulty.ttl", m_faulty),
                                             "--profile=health-ri-2", "--format=json"})
                                         .json();
        QCOMPARE(report["conforms"], false);
        QCOMPARE(report["profile"], "health-ri-2");
        const QJsonValue outer = report["findings"][0];
        QCOMPARE(outer["constraint"], "Node");
        QCOMPARE(outer["focus"], "https://example.org/s");
        QCOMPARE(outer["path"], "http://www.w3.org/ns/dcat#contactPoint");
        QCOMPARE(outer["details"][0]["focus"], outer["value"]);
        QCOMPARE(outer["details"][0]["value"], "mailto:desk");
        QCOMPARE(outer["details"][0]["line"], 4);
    }

    void shapesAloneGiveTheirOwnVerdict()
    {
        const QString shapes =
            file("shapes.ttl", R"(ex:S sh:targetClass dcat:DatasetSeries ; sh:sparql [] ;
            sh:property [ sh:path ( dcat:contactPoint [ sh:inversePath ex:p ] ) ; sh:minCount 1 ] .)");
        const QStringList call{"validate", file("faulty.ttl", m_faulty), "--shapes", shapes,
                               "--format"};
        const QJsonArray findings = CliRun(call + QStringList("json")).json()["findings"].toArray();
        QCOMPARE(findings.size(), 2);
        QCOMPARE(findings[0]["severity"], "warning");
        QVERIFY(findings[0]["message"].toString().contains("sh:sparql"));
        QCOMPARE(findings[1]["path"],
                 "<http://www.w3.org/ns/dcat#contactPoint>/(^<https://example.org/p>)");

        const Result<ParsedRdf> report = readTurtle(CliRun(call + QStringList("shacl")).output);
        VERIFY_OK(report);
        QCOMPARE(report->graph.subjects(term("sh:resultSeverity"), term("sh:Violation")).size(),
                 1U);
    }

    void unreadableFileGetsItsPlaceAndTheRestGoOn()
    {
        const QString broken = file("broken.ttl", "\nex:a ex:b 'c .");
        const CliRun run({"validate", broken, file("sound.ttl", exampleText()), "--format=json"});
        QCOMPARE(run.status, 2);
        QVERIFY(run.errors.contains("broken.ttl:2:11: error: This text has no closing quote."));
        const QByteArrayList lines = run.output.trimmed().split('\n');
        QCOMPARE(QJsonDocument::fromJson(lines.value(0))["findings"][0]["constraint"], "Syntax");
        QCOMPARE(QJsonDocument::fromJson(lines.value(1))["conforms"], true);
    }

    void controlCharactersDoNotReachTheTerminal()
    {
        const CliRun run(
            {"validate", file("escape.ttl", R"(ex:d a dcat:Dataset; dct:title '\u001B[2J' .)")});
        QVERIFY(run.output.contains("u001B[2J") && !run.output.contains('\x1B'));
    }

    void convertsThereAndBack()
    {
        const QString triples = m_folder.filePath("out.NT");
        const QString turtle = m_folder.filePath("back.ttl");
        QCOMPARE(CliRun({"convert", file("in.ttl", m_faulty + "<a> ex:p 1 ."), triples,
                         "--base=https://example.org/"})
                     .status,
                 0);
        QCOMPARE(CliRun({"convert", triples, turtle}).status, 0);
        QVERIFY(sameGraph(readRdfFile(turtle)->graph, graphOf(m_faulty + "ex:a ex:p 1 .")));
        QVERIFY(readFile(turtle).contains("dcat:contactPoint ["));
    }

    void failedConversionLeavesTheTarget()
    {
        const QString target = writeFile(m_folder.filePath("target.ttl"), "# mine");
        QCOMPARE(CliRun({"convert", file("broken.ttl", "ex:a ."), target}).status, 2);
        QCOMPARE(readFile(target), "# mine");
    }

    void listsProfilesAndVocabularies()
    {
        QCOMPARE(CliRun({"profiles", "--format=json"}).json()[0]["id"], "health-ri-2");
        QVERIFY(CliRun({"profiles", "health-ri-2"}).output.contains("dcat:byteSize"));
        QVERIFY(CliRun({"vocabularies"}).output.contains("eu-language"));
        QCOMPARE(CliRun({"vocabularies", "eu-access-right", "--format", "json"})
                     .json()["concepts"][0]["label"],
                 "Public");
    }

    void wrongCallsExitWithTwo()
    {
        const QString path = file("sound.ttl", exampleText());
        const QList<QStringList> calls{{},
                                       {"dance"},
                                       {"validate"},
                                       {"validate", path, "--nonsense"},
                                       {"validate", "absent.ttl"},
                                       {"validate", path, "--format=pdf"},
                                       {"validate", path, "--profile=none"},
                                       {"validate", path, "--shapes", path},
                                       {"convert", path},
                                       {"convert", path, "a.doc"},
                                       {"convert", path, m_folder.filePath("no/a.ttl")},
                                       {"convert", path, path, "--base=x"},
                                       {"profiles", "none"},
                                       {"vocabularies", "none"}};
        for (const QStringList &call : calls) {
            const CliRun run(call);
            QVERIFY2(run.status == 2 && run.output.isEmpty() && !run.errors.isEmpty(),
                     qPrintable(call.join(' ')));
        }
    }

    void helpAndVersionWorkEverywhere()
    {
        for (const char *command : {"validate", "convert", "profiles", "vocabularies"}) {
            QVERIFY(CliRun({"--help"}).output.contains(command));
            QVERIFY(CliRun({command, "--help"})
                        .output.startsWith("Usage: dcat-steward-cli " + QByteArray(command)));
            QCOMPARE(CliRun({command, "--version"}).output,
                     "dcat-steward-cli " STEWARD_VERSION "\n");
        }
    }
};

STEWARD_TEST(CommandLineTest)
#include "commandlinetest.moc"
