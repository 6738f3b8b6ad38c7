#include "core/rdf/graphcomparison.h"
#include "core/rdf/ntripleswriter.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QStringEncoder>

using namespace steward;
using namespace steward::testing;

class RdfXmlReaderTest final : public QObject
{
    Q_OBJECT

    /// `nodes` starts on line 2.
    static QByteArray document(const QByteArray &nodes)
    {
        return "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:e='"
               + term("ex:").text().toUtf8() + "'>\n" + nodes + "\n</rdf:RDF>";
    }

    static QByteArray record(const QByteArray &properties)
    {
        return document("<rdf:Description rdf:about='s'>" + properties + "</rdf:Description>");
    }

private slots:
    void reads_data()
    {
        QTest::addColumn<QByteArray>("xml");
        QTest::addColumn<QByteArray>("turtle");
        const auto row = [](const char *name, const QByteArray &xml, const QByteArray &turtle) {
            QTest::newRow(name) << xml << turtle;
        };
        row("exact text",
            record("<e:p xml:lang='NL-be'> e\xCC\x81&#13;<![CDATA[<b>]]></e:p><e:q/>"),
            "<s> ex:p ' e\\u0301\\r<b>'@NL-be; ex:q '' .");
        row("attributes", document("<e:T xml:lang='nl-BE' e:p=' a  b' rdf:type='U'/>"),
            "[] a ex:T, <U>; ex:p ' a  b'@nl-BE .");
        row("exact IRIs", record("<e:p rdf:resource='http://h/a/../b'/><e:p rdf:resource='../x'/>"),
            "<s> ex:p <http://h/a/../b>, <../x> .");
        row("base",
            document("<e:T xml:base='http://h/a/b' rdf:ID='c'><e:p rdf:resource='d'/></e:T>"),
            "<http://h/a/b#c> a ex:T; ex:p <http://h/a/d> .");
        row("blank nodes",
            record("<e:p rdf:nodeID='genid1'/><e:q rdf:nodeID='genid1'/><e:r e:a='1'/>"
                   "<e:s rdf:parseType='Resource'><e:a rdf:datatype='urn:t'>2</e:a></e:s>"),
            "<s> ex:p _:a; ex:q _:a; ex:r [ ex:a '1' ]; ex:s [ ex:a '2'^^<urn:t> ] .");
        row("lists",
            record("<e:p rdf:parseType='Collection'><e:T/><rdf:Description rdf:about='b'/></e:p>"
                   "<rdf:li>one</rdf:li><rdf:li>two</rdf:li>"),
            "<s> ex:p ([ a ex:T ] <b>); rdf:_1 'one'; rdf:_2 'two' .");
        row("named statement", record("<e:p rdf:ID='i'>a</e:p>"),
            "<s> ex:p 'a' . <#i> a rdf:Statement; rdf:subject <s>; rdf:predicate ex:p; "
            "rdf:object 'a' .");
        row("markup", record("<e:p rdf:parseType='Literal'>a <b xmlns='urn:h'><i/></b></e:p>"),
            "<s> ex:p 'a <b xmlns=\"urn:h\"><i></i></b>'^^rdf:XMLLiteral .");
        row("entities",
            "<!DOCTYPE r [<!ENTITY a 'urn:a'><!ENTITY b '&a;b'>]>"
                + record("<e:p rdf:resource='&b;c'/>"),
            "<s> ex:p <urn:abc> .");
        row("declared encoding",
            "<?xml version='1.0' encoding='ISO-8859-1'?>" + record("<e:p>\xE9</e:p>"),
            "<s> ex:p 'é' .");
        row("UTF-16",
            QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(
                QString("<?xml version='1.0' encoding='UTF-16'?>" + record("<e:p>é</e:p>"))),
            "<s> ex:p 'é' .");
    }

    void reads()
    {
        QFETCH(QByteArray, xml);
        QFETCH(QByteArray, turtle);
        const Result<ParsedRdf> parsed = readRdf(xml);
        VERIFY_OK(parsed);
        QVERIFY2(sameGraph(parsed->graph, graphOf(turtle)), writeNTriples(parsed->graph));
    }

    void keepsPrefixesAndLines()
    {
        const Result<ParsedRdf> parsed =
            readRdf(record("\r\n<e:p>" + QByteArray("😀é").repeated(9000)
                           + "</e:p>\r\n<e:q>\n<e:T\n rdf:about='t'>\n<e:p>a</e:p></e:T></e:q>"));
        VERIFY_OK(parsed);
        QCOMPARE(compactName(term("ex:p"), parsed->layout.prefixes), "e:p");
        QCOMPARE(parsed->sourceMap.lineOf({term("<s>")}), 2);
        QCOMPARE(parsed->sourceMap.lineOf({term("<s>"), term("ex:p")}), 3);
        QCOMPARE(parsed->sourceMap.lineOf({term("<t>")}), 5);
        QCOMPARE(parsed->sourceMap.lineOf({term("<t>"), term("ex:p"), term("'a'")}), 7);
    }

    void refuses_data()
    {
        QTest::addColumn<QByteArray>("xml");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        const auto row = [](const QByteArray &xml, int line, const char *cause) {
            QTest::newRow(cause) << xml << line << QString(cause);
        };
        row(record("\nlost\n<e:p/>"), 3, "The text 'lost'");
        row(record("<e:p><e:T/>after</e:p>"), 2, "The text 'after'");
        row(record("<e:p>a <b>c</b></e:p>"), 2, "cannot also hold <b>");
        row(record("<e:p rdf:resource='a'>b</e:p>"), 2, "Keep one of them");
        row(record("<e:p rdf:resource='a' rdf:datatype='b'/>"), 2, "both rdf:datatype and");
        row(record("<e:p rdf:about='a'/>"), 2, "cannot have rdf:about");
        row(record("<e:p lang='nl'/>"), 2, "'lang' of <e:p> needs a prefix");
        row(record("<e:p xml:lang='en_GB'/>"), 2, "not a valid language code");
        row(record("<rdf:Description/>"), 2, "where a field is expected");
        row(record("<e:p>a\x1Bz</e:p>"), 2, "invisible character U+001B");
        row(record("<e:p>R&D </e:p>"), 2, "bare '&'");
        row(record("<e:p>a</e:p>").chopped(10), 3, "ends before <rdf:RDF> of line 1");
        row(record(QByteArray("<e:p><e:T>").repeated(100'000)), 2, "200 levels");
        row("<?xml version='1.0'?>\n<a/>", 2, "not RDF/XML");
        row("<?xml version='1.0' encoding='unheard'?>" + record("<e:p>\xE9</e:p>"), 1, "unheard");
        row("<!DOCTYPE r [<!ENTITY x SYSTEM 'absent.txt'>]>" + record("<e:p>&x;</e:p>"), 1,
            "external entity 'x'");
        row("<!DOCTYPE r SYSTEM 'absent.dtd'>" + record(""), 1, "external file 'absent.dtd'");
        row("<!DOCTYPE r [<!ENTITY % x SYSTEM 'absent.dtd'>%x;]>" + record(""), 1, "ENTITY % x");
        row("<!DOCTYPE r [<!ENTITY x '&x;'>]>" + record("<e:p>&x;</e:p>"), 1, "'x' expands");
        row("<!DOCTYPE r [<!ENTITY a ''><!ENTITY b '" + QByteArray("&a;").repeated(99)
                + "'><!ENTITY c '" + QByteArray("&b;").repeated(99) + "'>]>" + record(""),
            1, "'c' expands");
        row("<!DOCTYPE r [<!ENTITY wide '" + QByteArray(4000, 'w') + "'>]>"
                + record("<e:p>" + QByteArray("&wide;").repeated(10'000) + "</e:p>"),
            1, "'wide' expands");
    }

    void refuses()
    {
        QFETCH(QByteArray, xml);
        QFETCH(int, line);
        QFETCH(QString, cause);
        const Result<ParsedRdf> parsed = readRdf(xml);
        QVERIFY(!parsed);
        QVERIFY2(parsed.error().text.contains(cause), qPrintable(parsed.error().text));
        QCOMPARE(parsed.error().line, line);
    }

    void explainsPublicBrokenFiles_data()
    {
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        QTest::newRow("fedict-budget-missing-node-element") << 49 << "where a record is expected";
        QTest::newRow("fedict-favv-two-nodes-in-property") << 42 << "more than one record";
        QTest::newRow("semic-validator-iri-as-nodeid") << 106 << "rdf:nodeID takes a short name";
        QTest::newRow("semic-validator-tag-mismatch") << 36 << "<dct:language> of line 35";
        QTest::newRow("semic-validator-undeclared-skos") << 98 << "'skos' is not declared";
    }

    void explainsPublicBrokenFiles()
    {
        REQUIRE_SHARED();
        QFETCH(int, line);
        QFETCH(QString, cause);
        const Result<ParsedRdf> parsed =
            readRdfFile(sharedPath(QString("records/broken/%1.rdf").arg(QTest::currentDataTag())));
        QVERIFY(!parsed);
        QVERIFY2(parsed.error().text.contains(cause), qPrintable(parsed.error().text));
        QCOMPARE(parsed.error().line, line);
    }
};

STEWARD_TEST(RdfXmlReaderTest)
#include "rdfxmlreadertest.moc"
