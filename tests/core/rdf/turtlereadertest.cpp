#include "core/rdf/namespaces.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class TurtleReaderTest final : public QObject
{
    Q_OBJECT

private slots:
    void readsWhatSerdAloneMisreads()
    {
        const Graph graph =
            graphOf("ex:a ex:p 1. ex:b ex:p '''say '\\tno'''. _:b1 ex:p _:B1, [], _:xb1 .");
        QCOMPARE(graph.object(term("ex:a"), term("ex:p")), Term::literal("1", xsd::integer));
        QCOMPARE(graph.object(term("ex:b"), term("ex:p")), Term::literal("say '\tno"));
        QCOMPARE(
            graphOf("@prefix true1: <a:> . @prefix x_true1: <b:> . ex:s ex:p true1:o, x_true1:o .")
                .triples(),
            graphOf("ex:s ex:p <a:o>, <b:o> .").triples());
        const Term labelled = graph.subjects().last();
        QCOMPARE(labelled.text(), "b1");
        QCOMPARE(graph.objects(labelled, term("ex:p")).size(), 3U);
        QVERIFY(!graph.contains({labelled, term("ex:p"), labelled}));
    }

    void keepsAMarkAtTheStartOfAValue()
    {
        QCOMPARE(term(R"("\uFEFFa")").text(), QString(QChar::ByteOrderMark) + 'a');
    }

    void namesPlaceAndCause_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QPoint>("place");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char *name, const QByteArray &text, int line, int column,
                            const char *cause) {
            QTest::newRow(name) << text << QPoint(column, line) << cause;
        };
        row("missing semicolon", "<a> <b> \"é\"\n  <c> 2 .", 1, 12, "semicolon");
        row("missing final dot", "<a> <b> <c>\n\n", 1, 12, "final dot");
        row("old Mac line ends", "<a> <b> <c> .\r<a> <b> “x” .", 2, 9, "curly quote");
        row("undeclared prefix", "# dct:x\r\n<a> dct:title 1 .", 2, 5,
            "<http://purl.org/dc/terms/>");
        row("space in address", "<a> <b> <c d> .", 1, 11, "space");
        row("line break in text", "<a> <b> \"c\nd\" .", 1, 9, "closing quote");
        row("Windows path", R"(<a> <b> "C:\data" .)", 1, 12, "backslash");
        row("surrogate", R"(<a> <b> "\uD800" .)", 1, 10, "backslash");
        row("C comment", "/* x */ <a> <b> <c> .", 1, 1, "comment with #");
        row("no-break space", "<a>\u00A0<b> <c> .", 1, 4, "U+00A0");
        row("bad language", "_:a <b> 1 .\n<a> <b> \"c\"@1 .", 2, 12, "'@1'");
        row("zero byte", QByteArray("<a> <b> <c> .\n") + '\0' + "<d> <e> <f> .", 2, 1, "U+0000");
        row("too deep", "<a> <b> " + QByteArray(100'000, '('), 1, 209, "limit of 200");
    }

    void namesPlaceAndCause()
    {
        QFETCH(QByteArray, text);
        QFETCH(QPoint, place);
        QFETCH(QString, cause);
        const Result<ParsedRdf> parsed = readTurtle(text);
        QVERIFY(!parsed);
        QVERIFY2(parsed.error().text.contains(cause), qPrintable(parsed.error().text));
        QCOMPARE(QPoint(parsed.error().column, parsed.error().line), place);
    }

    void readsNestingUpToTheLimit()
    {
        QCOMPARE(graphOf("ex:s ex:p " + QByteArray("[ ex:p ").repeated(200) + '1'
                         + QByteArray(200, ']') + '.')
                     .size(),
                 201);
    }

    void knowsWhereValuesStand()
    {
        const Result<ParsedRdf> parsed = readTurtle(withPrefixes(R"(
            ex:a
                ex:list ( 1 [ ex:p 2 ] ) ;
                ex:p "one",
                     ex:two .)"));
        VERIFY_OK(parsed);
        const SourceMap &map = parsed->sourceMap;
        QCOMPARE(map.lineOf({term("ex:a"), term("ex:p"), term("ex:two")}), 5);
        QCOMPARE(map.lineOf({term("ex:a"), term("ex:p")}), 4);
        QCOMPARE(map.lineOf({term("ex:a"), term("ex:absent")}), 2);
        QCOMPARE(map.lineOf({term("ex:two")}), 5);
        QCOMPARE(map.lineOf({term("ex:nowhere")}), 0);
    }

    void readsEncodings_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<bool>("hasNotice");
        const QString text = "<a> <b> \"é€\" .";
        const auto encoded = [&](QStringConverter::Encoding encoding, bool withMark) -> QByteArray {
            using enum QStringConverter::Flag;
            return QStringEncoder(encoding, withMark ? WriteBom : Default)(text);
        };
        QTest::newRow("UTF-8 with a mark") << encoded(QStringConverter::Utf8, true) << false;
        QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16LE, true) << true;
        QTest::newRow("UTF-16, no mark") << encoded(QStringConverter::Utf16BE, false) << true;
        QTest::newRow("Windows-1252") << QByteArray("<a> <b> \"\xE9\x80\" .") << true;
        QTest::newRow("mixed") << QByteArray("<a> <b> \"\xC3\xA9\x80\" .") << true;
    }

    void readsEncodings()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(bool, hasNotice);
        const QTemporaryDir folder;
        const Result<ParsedRdf> parsed = readRdfFile(writeFile(folder.filePath("a.TTL"), bytes));
        VERIFY_OK(parsed);
        QCOMPARE(parsed->graph.triples().first().object.text(), "é€");
        QCOMPARE(!parsed->notices.isEmpty(), hasNotice);
    }

    void saysWhatElseAFileIs()
    {
        const QTemporaryDir folder;
        const auto causeOf = [&](const QByteArray &content) {
            return readRdfFile(writeFile(folder.filePath("a.ttl"), content)).error().text;
        };
        QVERIFY(causeOf(R"({"@context": {}})").contains("JSON-LD"));
        QVERIFY(causeOf("<!DOCTYPE html><html>").contains("web page"));
        QVERIFY(readRdfFile(folder.path()).error().text.contains("folder"));
        QVERIFY(readRdfFile(folder.filePath("absent.ttl")).error().text.contains("no such file"));

        QFile huge(folder.filePath("huge.ttl"));
        QVERIFY(huge.open(QIODevice::WriteOnly) && huge.resize(513LL * 1024 * 1024));
        QVERIFY(readRdfFile(huge.fileName()).error().text.contains("512 MB"));
    }
};

STEWARD_TEST(TurtleReaderTest)
#include "turtlereadertest.moc"
