#include "core/document/document.h"
#include "core/document/recordedits.h"
#include "core/rdf/blankmatching.h"
#include "core/rdf/graphcomparison.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class TurtlePatchTest final : public QObject
{
    Q_OBJECT

    static QByteArray head(const QByteArray &body)
    {
        return "@prefix : <urn:x:> ." + QByteArray(body.contains("\r\n") ? "\r\n" : "\n");
    }

    /// Rows spell double quotes as backticks, to stay readable.
    static QByteArray unquoted(QByteArray text) { return text.replace('`', '"'); }

    static void row(const char *name, const QByteArray &before, const QByteArray &after)
    {
        QTest::newRow(name) << head(before) + unquoted(before) << head(before) + unquoted(after);
    }

    static QByteArray savedText(const Document &document, RdfFormat format = RdfFormat::Turtle)
    {
        const Result<SavedText> saved =
            textToSave(document.records(), document.revision(), format, {});
        return saved ? saved->bytes + saved->notices.join(u' ').toUtf8()
                     : saved.error().text.toUtf8();
    }

private slots:
    void writesWhatAPersonWould_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        row("value", ":s  :p   'a'@en ;  # why\n\n\t:q 1 .",
            ":s  :p   `b`@en ;  # why\n\n\t:q 1 .");
        row("value keeps its datatype's spelling", ":s :p `a`^^<urn:x:t> .",
            ":s :p `b`^^<urn:x:t> .");
        row("datatype", ":s :p `a`^^:t , 2 .", ":s :p `a`^^:u , 2 .");
        row("middle value", ":s :p 1,\n  2, # two\n  3 .\n", ":s :p 1,\n  9, # two\n  3 .\n");
        row("no prefix is added", ":s :p :o .\n", ":s :p <http://purl.org/dc/terms/x> .\n");
        row("property", ":s :p 1, 2 ; # c\n  :z 3 .", ":s :q 1, 2 ; # c\n  :z 3 .");
        row("subject", ":s :p 1 ; # c\n  :q 2 .\n:t :u :s .",
            ":n :p 1 ; # c\n  :q 2 .\n:t :u :n .");
        row("subject and value", ":s :p 1 ; # c\n  :q 2 .", ":n :p 5 ; # c\n  :q 2 .");
        row("new value after a datatype", ":s :p `a`^^:t .", ":s :p `a`^^:t, 2 .");
        row("nested value", ":s :p [ :q 1 ; # c\n  :r 2 ] .", ":s :p [ :q 5 ; # c\n  :r 2 ] .");
        row("list item", ":s :p ( 1  2 # c\n 3 ) .", ":s :p ( 1  7 # c\n 3 ) .");
        row("names that would fuse", ":s :p`a`.:t :p 1.", ":s :p :o. :t :p 1.");

        row("first field goes", ":s\n  :a 1 ;\n  :b 2 .\n", ":s\n  :b 2 .\n");
        row("middle field goes", ":s :a 1 ;\n  :b 2 ;\n  :c 3 .\n", ":s :a 1 ;\n  :c 3 .\n");
        row("last field goes", ":s :a 1 ;\n  :b 2 .\n\n:t :a 1 .\n", ":s :a 1 .\n\n:t :a 1 .\n");
        row("comments stay on their lines", ":s :a 1 ; # a\n  # above\n  :b 2 . # b\n",
            ":s :a 1 . # a\n  # above\n  # b\n");
        row("blank lines stay", ":s :a 1 ;\n\n  :b 2 ;\n\n  :c 3 .\n", ":s :a 1 ;\n\n\n  :c 3 .\n");
        row("stop on its own line", ":s :a 1 ;\n  :b 2 ;\n.\n", ":s :a 1 ;\n.\n");
        row("leading semicolons", ":s :a 1\n  ; :b 2\n  ; :c 3\n  .\n", ":s :a 1\n  ; :c 3\n  .\n");
        row("first value goes", ":s :p :a,:b .", ":s :p :b .");
        row("last value goes", ":s :p 1,\n    2 ;\n  :q 3 .", ":s :p 1 ;\n  :q 3 .");
        row("brackets go", ":s :p [\n    :q 1 # c\n  ] ;\n  :r 2 .", ":s\n    # c\n  :r 2 .");
        row("last in brackets goes", ":s :p [ :a 1 ;\n   :b 2 ] ;\n  :r 2 .",
            ":s :p [ :a 1 ] ;\n  :r 2 .");
        row("record goes", "\n:r :a 1 .\n\n:s :a 1 ;\n  :b 2 .\n\n:t :a 1 .\n",
            "\n:r :a 1 .\n\n:t :a 1 .\n");
        row("last record goes", "\n:r :a 1 .\n\n:s :a 2 .\n", "\n:r :a 1 .\n");
        row("stated twice", ":s :a 1, 2 .\n:s :a 1 .\n", ":s :a 2 .\n");

        row("new value", ":s :p 1 ; # c\n  :q 2 .", ":s :p 1, 5 ; # c\n  :q 2 .");
        row("new value on a line", ":s :p 1,\n\t\t2 ; # two\n\t:q 2 .",
            ":s :p 1,\n\t\t2, # two\n\t\t5 ;\n\t:q 2 .");
        row("new field", ":s :a 1;\n\t:b 2. # b\n", ":s :a 1;\n\t:b 2; # b\n\t:c 3.\n");
        row("new field, CRLF", ":s :a 1 ;\r\n  :b 2 .\r\n",
            ":s :a 1 ;\r\n  :b 2 ;\r\n  :c `x\\ny` .\r\n");
        row("new field lined up", ":s\n  :a    1 ;\n  :bb   2 .\n",
            ":s\n  :a    1 ;\n  :bb   2 ;\n  :ccc  3 .\n");
        row("new field after leading semicolons", ":s :a 1\n  ; :b 2\n  .\n",
            ":s :a 1\n  ; :b 2\n  ; :c 3\n  .\n");
        row("new field on one line", ":s :p [ :a 1 ] .", ":s :p [ :a 1 ; :b 2 ] .");
        row("new type", ":s :p [\n    :a 1\n  ] .", ":s :p [\n    a :T ;\n    :a 1\n  ] .");
        row("new part", ":s :a 1 ;\n  :b 2 .\n", ":s :a 1 ;\n  :b 2 ;\n  :c [\n    :d 3\n  ] .\n");
        row("repeated properties", ":s :k 1 ;\n  :k 2 ;\n  :z 0 .",
            ":s :k 1 ;\n  :k 2 ;\n  :k 3 ;\n  :z 0 .");
        row("repeated subjects", ":s :a 1 .\n:s :b 2 .\n:t :a 1 .\n",
            ":s :a 1 .\n:s :b 2 .\n:s :c 3 .\n:t :a 1 .\n");
        row("new record", ":s :a 1;\n\t:b 2.\n# end",
            ":s :a 1;\n\t:b 2.\n# end\n\n:t a :T;\n\t:b 3.\n");
        row("prefix in force", ":s :a 1 .\n@prefix : <urn:y:> .\n:s :a 1 .\n",
            ":s :a <urn:y:v> .\n@prefix : <urn:y:> .\n:s :a :v .\n");
        row("the record's own prefix", "@prefix e: <urn:x:> .\ne:s e:a 1 .\n",
            "@prefix e: <urn:x:> .\ne:s e:a e:v .\n");
        row("labelled node", ":s :p _:k .\n_:k :a 1 .\n",
            ":s :p _:k ;\n    :q _:k .\n_:k :a 1 .\n");
        row("part gets a second use", ":s :p [ :a 1 ] ; # c\n  :z 0 .\n",
            ":s :p _:node1 ; # c\n  :z 0 ;\n  :q _:node1 .\n\n_:node1\n  :a 1 .\n");
    }

    void writesWhatAPersonWould()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        Document document(profileOf(), *readRdf(before));
        const Change change = document.changeToText(after);
        QVERIFY(!change.edit.isEmpty());
        document.apply(change.edit);
        QCOMPARE(savedText(document), after);
    }

    void valueKeepsItsPlaceThroughSeveralEdits()
    {
        const QByteArray text = withPrefixes("ex:s ex:p 1, 2, 3 ; ex:q 4 .");
        Document document(profileOf(), *readRdf(text));
        const auto replace = [&](const char *old, const char *fresh) {
            document.apply(Edit{graphOf(old).triples(), graphOf(fresh).triples()});
        };
        replace("ex:s ex:p 3 .", "ex:s ex:p 30 .");
        replace("ex:s ex:p 1 .", "ex:s ex:p 10 .");
        replace("ex:s ex:p 30 .", "ex:s ex:p 31 .");
        replace("ex:s ex:q 4 .", "");
        replace("", "ex:s ex:q 5 .");
        document.apply(replacedEverywhere(document.graph(), term("ex:s"), term("ex:t")));
        QCOMPARE(savedText(document), withPrefixes("ex:t ex:p 10, 2, 31 ; ex:q 5 ."));
    }

    void byteOrderMarkStays()
    {
        const QByteArray text = "\xEF\xBB\xBF<urn:s> <urn:p> 1 .";
        Document document(profileOf(), *readRdf(text));
        QCOMPARE(savedText(document), text);
        document.apply(document.changeToText("<urn:s> <urn:p> 2 .").edit);
        QCOMPARE(savedText(document), "\xEF\xBB\xBF<urn:s> <urn:p> 2 .");
        QCOMPARE(document.source()->text, "<urn:s> <urn:p> 2 .");
    }

    void nTriplesStayNTriples()
    {
        const QTemporaryDir folder;
        const QString path =
            writeFile(folder.filePath("a.nt"), "# mine\n<urn:s> <urn:p> <urn:o> . # c\n");
        Document document(profileOf(), *readRdfFile(path), path);
        document.apply(document.changeToText("<urn:s> <urn:p> <urn:o> ; a [ <urn:q> 1 ] .").edit);
        QCOMPARE(savedText(document, RdfFormat::NTriples),
                 unquoted("# mine\n<urn:s> <urn:p> <urn:o> . # c\n"
                          "<urn:s> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> _:node1 .\n"
                          "_:node1 <urn:q> `1`^^<http://www.w3.org/2001/XMLSchema#integer> .\n"));
    }

    void changeThatCannotBeSpelledInPlaceIsLaidOutAnewAndSaid()
    {
        Document document(
            profileOf(),
            *readRdf("<a> <urn:p> 1 .\n@base <https://example.org/> .\n<b> <urn:p> 2 . # kept\n"));
        document.apply(Edit{.added = {{term("ex:b"), Term::iri("urn:p"), Term::iri("a")}}});
        const Result<SavedText> saved =
            textToSave(document.records(), document.revision(), RdfFormat::Turtle, {});
        VERIFY_OK(saved);
        QVERIFY(sameGraph(readTurtle(saved->bytes)->graph, document.graph()));
        QVERIFY(saved->bytes.contains("# kept"));
        QVERIFY(saved->notices.value(0).contains("laid out anew"));
    }

    void longRunOfEditsIsLetGo()
    {
        SourcePointer source = std::make_shared<Source>();
        const std::weak_ptr<const Source> first = source;
        for (int step = 0; step < 300'000; ++step)
            source = std::make_shared<Source>(Source{.earlier = source});
        source.reset();
        QVERIFY(first.expired());
    }
};

STEWARD_TEST(TurtlePatchTest)
#include "turtlepatchtest.moc"
