#include "core/rdf/graphcomparison.h"
#include "core/templates/templatestore.h"
#include "tests/support/example.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class TemplateTest final : public QObject
{
    Q_OBJECT

    static RecordTemplate templateFrom(const QByteArray &turtle, Term record,
                                       const QString &profile = "health-ri-2")
    {
        return templateOf(documentOf(turtle, profile)->records(), record);
    }

    static Term use(Document &document, const RecordTemplate &source, Term near = {})
    {
        const NewRecord made = recordFromTemplate(document.records(), source, near);
        document.apply(made.edit);
        return made.node;
    }

    static qsizetype countOf(const Document &document, const QByteArray &type)
    {
        return qsizetype(document.graph().subjects(rdf::type, term(type)).size());
    }

private slots:
    void leavesOutWhatMustBeUnique()
    {
        const auto document = documentOf("");
        const Term made = use(*document, templateFrom(exampleText(), inExample("synthetic")));
        const Graph &graph = document->graph();
        QVERIFY(made.utf8().starts_with("urn:uuid:"));
        QCOMPARE(document->records().titleOf(made), "Synthetic practice data");
        QVERIFY(!graph.object(made, term("dct:identifier")));
        const Term distribution = graph.object(made, term("dcat:distribution"));
        QVERIFY(distribution.utf8().starts_with("urn:uuid:"));
        QVERIFY(graph.object(distribution, term("dct:license")));
        QVERIFY(!graph.object(distribution, term("spdx:checksum")));
        QCOMPARE(countOf(*document, "spdx:Checksum"), 0);

        QCOMPARE(graph.object(made, term("dct:publisher")), inExample("medical-centre"));
        QVERIFY(graph.object(inExample("medical-centre"), term("dct:identifier")));
        QCOMPARE(graph.object(made, term("dct:source")), inExample("baseline"));
        QCOMPARE(countOf(*document, "dcat:Dataset"), 1);
    }

    void sharesAgentsAndCopiesParts()
    {
        const auto document = documentOf(exampleText());
        const RecordTemplate source = templateOf(document->records(), inExample("baseline"));
        const Triple name = {inExample("data-desk"), term("vcard:fn"), term(R"("Renamed")")};
        document->apply({.removed = {{name.subject, name.predicate,
                                      document->graph().object(name.subject, name.predicate)}},
                         .added = {name}});
        const Term first = use(*document, source, inExample("catalogue"));
        const Term second = use(*document, source, inExample("catalogue"));
        const Graph &graph = document->graph();
        QCOMPARE(countOf(*document, "foaf:Agent"), 3);
        QCOMPARE(toList(graph.objects(name.subject, name.predicate)), QList{name.object});
        QVERIFY(graph.contains({inExample("catalogue"), term("dcat:dataset"), second}));
        for (const char *part : {"dct:temporal", "dcat:distribution"}) {
            QVERIFY(graph.object(first, term(part)));
            QVERIFY(graph.object(first, term(part)) != graph.object(second, term(part)));
        }
    }

    void knowsAnAgentWithoutAnAddressAgain_data()
    {
        QTest::addColumn<QByteArray>("saved");
        QTest::addColumn<QByteArray>("inFile");
        QTest::addColumn<int>("agents");
        QTest::newRow("same") << QByteArray(R"(foaf:name "A")") << QByteArray(R"(foaf:name "A")")
                              << 1;
        QTest::newRow("other") << QByteArray(R"(foaf:name "A")") << QByteArray(R"(foaf:name "B")")
                               << 2;
        QTest::newRow("same identifier") << QByteArray(R"(foaf:name "A"; dct:identifier "1")")
                                         << QByteArray(R"(foaf:name "B"; dct:identifier "1")") << 1;
    }

    void knowsAnAgentWithoutAnAddressAgain()
    {
        QFETCH(QByteArray, saved);
        QFETCH(QByteArray, inFile);
        QFETCH(int, agents);
        const auto datasetWith = [](const QByteArray &agent) {
            return "ex:d a dcat:Dataset; dct:publisher [a foaf:Agent; " + agent + "].";
        };
        const auto document = documentOf(datasetWith(inFile));
        use(*document, templateFrom(datasetWith(saved), term("ex:d")));
        QCOMPARE(countOf(*document, "foaf:Agent"), agents);
    }

    void keepsAddressesThatNameSomethingElse()
    {
        const auto document = documentOf("", "epos-1");
        const Term made = use(*document, templateFrom(R"(
            ex:d a dcat:Dataset; dcat:landingPage ex:d; dct:publisher ex:org; dct:spatial ex:place;
                dct:language ex:nl.
            ex:nl a dct:LinguisticSystem.
            ex:org a schema:Organization; schema:identifier "ror"; schema:legalName "Org".)",
                                                      term("ex:d"), "epos-1"));
        const Graph &graph = document->graph();
        QCOMPARE(graph.object(made, term("dcat:landingPage")), term("ex:d"));
        QCOMPARE(graph.object(made, term("dct:language")), term("ex:nl"));
        QVERIFY(graph.object(term("ex:nl"), rdf::type));
        const RecordTemplate agent = templateOf(document->records(), term("ex:org"));
        QCOMPARE(agent.record, term("ex:org"));
        QVERIFY(agent.graph.object(agent.record, term("schema:identifier")));
        QVERIFY(recordFromTemplate(document->records(), agent).edit.isEmpty());
    }

    void leavesACataloguesDatasetsBehind()
    {
        const RecordTemplate source = templateFrom(exampleText(), inExample("catalogue"));
        QVERIFY(source.graph.object(source.record, term("dct:publisher")));
        QVERIFY(!source.graph.object(source.record, term("dcat:dataset")));
    }

    void storesRenamesAndRemoves()
    {
        const QTemporaryDir folder;
        const TemplateStore store(folder.filePath("templates"));
        const RecordTemplate source = templateFrom(exampleText(), inExample("baseline"));
        VERIFY_OK(store.save("Study 10", templateFrom(exampleText(), inExample("data-desk"))));
        VERIFY_OK(store.save("../Study \"9\"", source));
        VERIFY_OK(store.save("study 10 ", source));
        QVERIFY(!store.save(" ", source));
        const QList<StoredTemplate> stored = store.read().templates;
        QCOMPARE(stored.size(), 2);
        QCOMPARE(stored[0].name, "../Study \"9\"");
        QVERIFY(sameGraph(stored[1].content.graph, source.graph));
        QCOMPARE(stored[1].content.record, source.record);

        QVERIFY(!store.rename(stored[0], "STUDY 10"));
        VERIFY_OK(store.rename(stored[0], "Study 9"));
        VERIFY_OK(store.remove(stored[1]));
        QCOMPARE(store.read().templates.size(), 1);
        QVERIFY(store.read().named("Study 9"));
    }

    void leavesUnusableFilesAlone_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("words");
        const QByteArray header =
            R"(<urn:dcat-steward:template> <http://www.w3.org/2000/01/rdf-schema#label> "A";
                <urn:dcat-steward:terms:formatVersion> )";
        QTest::newRow("cut off") << header << "cannot be read";
        QTest::newRow("empty") << QByteArray() << "cannot be read";
        QTest::newRow("no record") << QByteArray(header + "1 .") << "lacks";
        QTest::newRow("later") << QByteArray(header + "2 .") << "later version";
    }

    void leavesUnusableFilesAlone()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, words);
        const QTemporaryDir folder;
        const QString path = writeFile(folder.filePath("a.ttl"), text);
        const TemplateStore store(folder.path());
        VERIFY_OK(store.save("A", templateFrom(exampleText(), inExample("data-desk"))));
        const TemplateStore::Contents contents = store.read();
        QCOMPARE(contents.templates.size(), 1);
        QCOMPARE(contents.faults.size(), 1);
        QVERIFY2(contents.faults[0].contains(words), qPrintable(contents.faults[0]));
        QCOMPARE(readFile(path), text);
    }
};

STEWARD_TEST(TemplateTest)
#include "templatetest.moc"
