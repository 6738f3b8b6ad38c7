#include "core/rdf/graphcomparison.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class RdfXmlWriterTest final : public QObject
{
    Q_OBJECT

private slots:
    void writesAsAPersonWould()
    {
        const Result<ParsedRdf> parsed =
            readTurtle("@prefix terms: <http://purl.org/dc/terms/> . "
                       "<#d> a <http://www.w3.org/ns/dcat#Dataset>; terms:title 'R&D'@nl-BE; "
                       "terms:creator [ <urn:own:age> 7 ]; terms:source <../x> .");
        VERIFY_OK(parsed);
        const Result<QByteArray> xml = serialize(parsed->graph, RdfFormat::RdfXml, parsed->layout);
        VERIFY_OK(xml);
        QCOMPARE(QByteArray(*xml).replace('"', '\''),
                 "<?xml version='1.0' encoding='UTF-8'?>\n"
                 "<rdf:RDF\n"
                 "    xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'\n"
                 "    xmlns:terms='http://purl.org/dc/terms/'\n"
                 "    xmlns:ns1='urn:own:'\n"
                 "    xmlns:dcat='http://www.w3.org/ns/dcat#'>\n\n"
                 "  <dcat:Dataset rdf:about='#d'>\n"
                 "    <terms:title xml:lang='nl-BE'>R&amp;D</terms:title>\n"
                 "    <terms:creator>\n"
                 "      <rdf:Description>\n"
                 "        <ns1:age rdf:datatype='http://www.w3.org/2001/XMLSchema#integer'>7"
                 "</ns1:age>\n"
                 "      </rdf:Description>\n"
                 "    </terms:creator>\n"
                 "    <terms:source rdf:resource='../x'/>\n"
                 "  </dcat:Dataset>\n\n"
                 "</rdf:RDF>\n");
    }

    void keepsAwkwardGraphs_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        QTest::newRow("empty") << QByteArray();
        QTest::newRow("ring") << QByteArray("_:a ex:p _:b . _:b ex:p _:a . _:c ex:p _:c, [] .");
        QTest::newRow("text") << QByteArray(R"(ex:s ex:p ' ', '', 'a\r\n\t]]>%2', '\uFEFFb' .)");
        QTest::newRow("odd types") << QByteArray("ex:s a 'text' . ex:t a rdf:li . ex:u a ex:1 .");
        QTest::newRow("long list") << "ex:s ex:p (" + QByteArray("1 ").repeated(5000) + ") .";
    }

    void keepsAwkwardGraphs()
    {
        QFETCH(QByteArray, turtle);
        const Result<QByteArray> xml = serialize(graphOf(turtle), RdfFormat::RdfXml, {});
        VERIFY_OK(xml);
        QVERIFY(sameGraph(readRdf(*xml)->graph, graphOf(turtle)));
    }

    void saysWhatItCannotHold()
    {
        const auto causeOf = [](const QByteArray &turtle) {
            return serialize(graphOf(turtle), RdfFormat::RdfXml, {}).error().text;
        };
        QVERIFY(causeOf("ex:s <urn:field:1> 1 .").contains("the field <urn:field:1>"));
        QVERIFY(causeOf("ex:s rdf:li 1 .").contains("#li>"));
        QVERIFY(
            causeOf("ex:s dct:title 'a\\u000Bb' .").contains("U+000B in the value 'ab' of dct:"));
    }

    void encodesForbiddenCharactersInIris()
    {
        const Term spaced = Term::iri("http://h/a b|c");
        Graph graph;
        graph.add({spaced, term("ex:p"), spaced});
        QCOMPARE(irisEncodedOnSaving(graph), QList{spaced});
        for (const RdfFormat format : {RdfFormat::Turtle, RdfFormat::NTriples, RdfFormat::RdfXml}) {
            const Result<QByteArray> text = serialize(graph, format, {});
            VERIFY_OK(text);
            QCOMPARE(readRdf(*text)->graph.subjects(), QList{Term::iri("http://h/a%20b%7Cc")});
        }
    }
};

STEWARD_TEST(RdfXmlWriterTest)
#include "rdfxmlwritertest.moc"
