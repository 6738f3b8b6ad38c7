#include "core/repair/syntax/syntaxrepair.h"

#include "core/rdf/textdecoding.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QElapsedTimer>
#include <QRandomGenerator>

using namespace steward;
using namespace steward::testing;

class SyntaxRepairTest : public QObject
{
    Q_OBJECT

    static QByteArray declared(const QByteArray &turtle)
    {
        return "@prefix : <http://example.org/> .\n" + turtle;
    }

    static QStringList placesOf(const SyntaxRepair &repair)
    {
        QStringList places;
        for (const auto &[error, remedy] : repair.faults)
            places << QString("%1:%2%3")
                          .arg(error.line)
                          .arg(error.column)
                          .arg(remedy.isEmpty() ? "!" : "");
        return places;
    }

private slots:
    void repairs_data()
    {
        QTest::addColumn<QByteArray>("broken");
        QTest::addColumn<QByteArray>("repaired");
        const auto row = [](const char *name, const char *broken, const char *repaired) {
            QTest::newRow(name) << declared(broken) << declared(repaired);
        };
        const auto value = [](const char *name, const QByteArray &broken,
                              const QByteArray &repaired) {
            QTest::newRow(name) << declared(":s :p " + broken + " ;\n  :q \"z\" .\n")
                                << declared(":s :p " + repaired + " ;\n  :q \"z\" .\n");
        };
        row("no semicolon", ":s :p 1 # one\r\n  :q 2 .", ":s :p 1 ; # one\r\n  :q 2 .");
        row("no punctuation", ":s a :T\n  :p :o\n  :q 2\n:t a :T\n  :p 'a'\n     'b'",
            ":s a :T ;\n  :p :o ;\n  :q 2 .\n:t a :T ;\n  :p 'a',\n     'b' .");
        row("no dot", ":s :p :o\n\n:t\n  :p 2 .", ":s :p :o .\n\n:t\n  :p 2 .");
        row("semicolon for dot", ":s :p 1 ;\n:t a :T ;", ":s :p 1 .\n:t a :T .");
        row("dot for semicolon", ":s :p 1 .\n  :q [ :a 1 . :b 2 . ] .",
            ":s :p 1 ;\n  :q [ :a 1 ; :b 2  ] .");
        row("comma for semicolon", ":s :p 1,\n  :q 2, .", ":s :p 1;\n  :q 2 .");
        row("stray marks", ":s; :p 1 .\n.\n:t :p 1,, 2 ] .", ":s :p 1 .\n\n:t :p 1, 2  .");
        row("no ] in a record", ":s a :T ;\n  :p [\n    :a 1 ;\n  :q 2 .",
            ":s a :T ;\n  :p [\n    :a 1 ] ;\n  :q 2 .");
        row("no ] at the end", ":s :p [ :a 1 .", ":s :p [ :a 1 ] .");
        row("comments", "/* a\n b */\n:s :p 1 ; // c\n :q /* d */ 2 .",
            "# a\n# b \n:s :p 1 ; # c\n :q # d \n 2 .");
        row("directives", "@PREFIX a <x:a>\n@prefix b: http://b/> ;\nPREFIX c: \"x:c\" .",
            "@prefix a: <x:a> .\n@prefix b: <http://b/> .\nPREFIX c: <x:c> ");
        row("no-break space", ":s\u00A0:p 1 .", ":s :p 1 .");
        value("no comma", "'a' 'b'", "'a', 'b'");
        value("semicolon for comma", "'a'; 'b'", "'a', 'b'");
        value("comma in a list", "(1,2)", "(1 2)");
        value("curly", "“a “b”, \"c\" d”@en", "\"a “b”, \\\"c\\\" d\"@en");
        value("curly single", "‘it’s’", "\"it’s\"");
        value("curly closer", "\"a”", "\"a\"");
        value("line break", "\"a.\nNote: b\"@en", "\"\"\"a.\nNote: b\"\"\"@en");
        value("unclosed", "\"a; b", "\"a; b\"");
        value("unclosed with language", "\"a@en", "\"a\"@en");
        value("unopened", "my text\"", "\"my text\"");
        value("inner quotes", R"("a "b", c")", R"("a \"b\", c")");
        value("path", "'C:\\temp\\data'", R"('C:\\temp\\data')");
        value("lone backslash", "'a\\n\\d'", R"('a\n\\d')");
        value("surrogates", "'\\uD83D\\uDE00'", "'\\U0001F600'");
        value("language", "'a' @en_GB", "'a'@en-GB");
        value("type", "'a' ^ :T", "'a'^^:T");
        value("boolean", "True", "true");
        value("spaces in address", "< http://a/b c >", "<http://a/b%20c>");
        value("unclosed address", "<http://a/b", "<http://a/b>");
        value("bare address", "https://a/b?c=1#d", "<https://a/b?c=1#d>");
        value("slash", ":a/b/c.csv", ":a\\/b\\/c.csv");
    }

    void repairs()
    {
        QFETCH(QByteArray, broken);
        QFETCH(QByteArray, repaired);
        const SyntaxRepair repair = repairSyntax(broken);
        QCOMPARE(repair.text, repaired);
        QVERIFY(repair.parses);
        QVERIFY(!repair.faults.isEmpty());
        QVERIFY(repairSyntax(repair.text).faults.isEmpty());
    }

    void leavesWhatIsInDoubt_data()
    {
        QTest::addColumn<QByteArray>("broken");
        for (const char *turtle :
             {":s :p ;\n  :q 1 .", ":s a :T ;\n  :p\n  :q 'a' .", ":s a :T ;\n  :p\n  :q :o .",
              ":s :p some words .", ":s :p 2024-01-01 .", ":s :p 1 000 .", ":s :p 'a ; :q 'b' .",
              R"(:s :p "a ""b"" c" .)", ":s :p 1 .\n:t :p .", ":s :p/x:q 1 .", ":s :p own:o .",
              ":s :p :o#part ;\n  :q 1 .", ":s a :T ;\n:p [\n:a 1 ;\n:q 2 .", ":s :p 1 . /* open"})
            QTest::newRow(turtle) << declared(turtle);
    }

    void leavesWhatIsInDoubt()
    {
        QFETCH(QByteArray, broken);
        const SyntaxRepair repair = repairSyntax(broken);
        QCOMPARE(repair.text, broken);
        QVERIFY(!repair.parses);
        QVERIFY(!repair.faults.isEmpty());
    }

    void declaresPrefixesBelowTheHeader()
    {
        const SyntaxRepair repair =
            repairSyntax("# Mine\r\n<s> dct:a my:b ; dct:c 1 .\r\n@prefix my: <x:y> .");
        QCOMPARE(repair.text,
                 "# Mine\r\n@prefix dct: <http://purl.org/dc/terms/> .\r\n"
                 "@prefix my: <x:y> .\r\n<s> dct:a my:b ; dct:c 1 .\r\n@prefix my: <x:y> .");
        QCOMPARE(placesOf(repair), (QStringList{"2:5", "2:11"}));
    }

    void reportsEveryFaultAtItsOriginalPlace()
    {
        const SyntaxRepair repair = repairSyntax(declared(":s :p “é” ; dct:q plain words ;\n"
                                                          "  one:r 1\n"
                                                          "  two:r one:o ;\n"
                                                          "  :t ."));
        QCOMPARE(placesOf(repair),
                 (QStringList{"2:7", "2:13", "2:19!", "3:3!", "3:10", "4:3!", "5:6!"}));
        QCOMPARE(repair.faults[4].remedy, "Added the missing semicolon.");
    }

    void staysQuickWithManyFaults()
    {
        QElapsedTimer timer;
        timer.start();
        const SyntaxRepair repair =
            repairSyntax(declared(QByteArray(":s :p “a”\n  :q <a b>\n").repeated(10'000)));
        QVERIFY(repair.parses);
        QCOMPARE(repair.faults.size(), 40'000);
        for (const char *bit :
             {"[ :p ", "(", "\"a\n", "“", "/* ", "<", "x ", ":a x ", "];", "\"a\"b "})
            QVERIFY(!repairSyntax(":s :p " + QByteArray(bit).repeated(5'000) + "\n{").parses);
        QVERIFY(timer.elapsed() < 20'000);
    }

    void givesAFaultForAnyNonsense()
    {
        const QByteArrayList bits =
            QByteArray(
                ":a|:b/|a|<x>|<|>|\"|'|\"\"\"|“|”|‘|\\|\\u|.|;|,|[|]|(|)|\n| | |#|/*|*/|//|@|"
                "@prefix|^|1|x|http://|mailto:|_:|%|\xC2\xA0|\xE2")
                .split('|');
        QRandomGenerator random(1);
        for (int round = 0; round < 20'000; ++round) {
            QByteArray text = declared(round % 2 ? ":s :p " : "");
            for (int count = random.bounded(12); count > 0; --count)
                text += bits[random.bounded(int(bits.size()))];
            const SyntaxRepair repair = repairSyntax(text);
            QVERIFY2(repair.parses != placesOf(repair).join("").contains('!'), text.constData());
        }
    }

    void repairsThePublicBrokenFiles()
    {
        REQUIRE_SHARED();
        const QFileInfoList files = QDir(sharedPath("records/broken")).entryInfoList({"*.ttl"});
        QVERIFY(files.size() >= 19);
        for (const QFileInfo &file : files) {
            const Result<DecodedText> text = decodeText(readFile(file.filePath()));
            VERIFY_OK(text);
            QVERIFY2(repairSyntax(text->utf8).parses, qPrintable(file.fileName()));
        }
    }
};

STEWARD_TEST(SyntaxRepairTest)
#include "syntaxrepairtest.moc"
