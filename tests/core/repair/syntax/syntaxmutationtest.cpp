#include "core/rdf/graphcomparison.h"
#include "core/rdf/turtlereader.h"
#include "core/repair/syntax/syntaxrepair.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QFileInfo>

using namespace steward;
using namespace steward::testing;

/// Breaks the public records in one place at a time, and compares the repair with the original.
class SyntaxMutationTest : public QObject
{
    Q_OBJECT

    static constexpr qsizetype largestFile = 40'000;
    static constexpr qsizetype placesPerFile = 5;

    static QList<Token> tokensOf(const QByteArray &text, const QByteArray &start)
    {
        QList<Token> tokens;
        TurtleLexer lexer(std::string_view(text.constData(), text.size()));
        for (Token token = lexer.next(); token.kind != Token::Kind::End; token = lexer.next()) {
            if (lexer.textOf(token).starts_with(start.constData()))
                tokens.append(token);
        }
        return tokens;
    }

    static QByteArray mutated(QByteArray text, Token token, const QByteArray &mutation)
    {
        if (mutation == "curl") {
            const int width = text.mid(token.begin, 3) == QByteArray(3, '"') ? 3 : 1;
            return text.replace(token.end - width, width, QByteArray("”").repeated(width))
                .replace(token.begin, width, QByteArray("“").repeated(width));
        }
        if (mutation == "line")
            return text.remove(token.begin, text.indexOf('\n', token.begin) - token.begin);
        return text.remove(token.end - 1, 1);
    }

    static QSet<QString> literalsOf(const Graph &graph)
    {
        QSet<QString> texts;
        for (const Triple &triple : graph.triples()) {
            if (triple.object.isLiteral())
                texts.insert(triple.object.text());
        }
        return texts;
    }

private slots:
    void restoresTheGraph_data()
    {
        QTest::addColumn<QByteArray>("start");
        QTest::addColumn<QByteArray>("mutation");
        QTest::addColumn<int>("percentRight");
        for (const char *mark : {".", ";", ",", "]"})
            QTest::newRow(mark) << QByteArray(mark) << QByteArray("drop") << 95;
        QTest::newRow("curly quotes") << QByteArray("\"") << QByteArray("curl") << 99;
        // Some records bind a well-known prefix to an address of their own.
        QTest::newRow("prefix") << QByteArray("@prefix") << QByteArray("line") << 90;
    }

    void restoresTheGraph()
    {
        REQUIRE_SHARED();
        QFETCH(QByteArray, start);
        QFETCH(QByteArray, mutation);
        QFETCH(int, percentRight);
        int broken = 0;
        int claimed = 0;
        int right = 0;
        for (const QString &path : sharedRecords()) {
            const QByteArray text = readFile(path);
            const Result<ParsedRdf> original = readTurtle(text.size() > largestFile ? "" : text);
            if (!original || original->graph.isEmpty())
                continue;
            const QList<Token> tokens = tokensOf(text, start);
            for (qsizetype at = tokens.size() - 1; at >= 0;
                 at -= tokens.size() / placesPerFile + 1) {
                const SyntaxRepair repair = repairSyntax(mutated(text, tokens[at], mutation));
                broken += repair.faults.isEmpty() ? 0 : 1;
                if (repair.faults.isEmpty() || !repair.parses) {
                    continue;
                }
                const Result<ParsedRdf> result = readTurtle(repair.text);
                VERIFY_OK(result);
                QVERIFY2(literalsOf(result->graph) == literalsOf(original->graph),
                         qPrintable(path));
                ++claimed;
                right += sameGraph(result->graph, original->graph) ? 1 : 0;
            }
        }
        qInfo("%d broken, %d repaired, %d to the original graph", broken, claimed, right);
        QVERIFY(claimed * 100 >= broken * 80);
        QVERIFY(right * 100 >= claimed * percentRight);
    }
};

STEWARD_TEST(SyntaxMutationTest)
#include "syntaxmutationtest.moc"
