#include "core/vocabulary/searchkey.h"
#include "tests/core/vocabulary/bundled.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

/// A list made from plain concepts, as for sh:in.
class VocabularyTest : public QObject
{
    Q_OBJECT

private slots:
    void foldsText_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("key");
        QTest::newRow("punctuation") << " CC-BY_4.0 "
                                     << "cc by 4 0";
        QTest::newRow("accents") << "België"
                                 << "belgie";
        QTest::newRow("strokes") << "Łódź, Tromsø"
                                 << "lodz tromso";
        QTest::newRow("plus") << "ld+json"
                              << "ld + json";
        QTest::newRow("other script") << "Ελλάδα"
                                      << "ελλαδα";
        QTest::newRow("no letters") << "?!"
                                    << "";
    }

    void foldsText()
    {
        QFETCH(QString, text);
        QTEST(searchKey(text), "key");
    }

    void labelFallsBack()
    {
        const Concept full{.code = "c", .english = "Pear", .dutch = "Peer"};
        const auto english = displayIn(QLocale::English);
        QCOMPARE(full.label(), "Pear");
        const auto dutch = displayIn(QLocale::Dutch);
        QCOMPARE(full.label(), "Peer");
        QCOMPARE((Concept{.code = "c", .english = "Pear"}.label()), "Pear");
        QCOMPARE(Concept{.code = "c"}.label(), "c");
    }

    void findsOnlyWhatIsListed()
    {
        QCOMPARE(m_fruit.id(), "fruit");
        QCOMPARE(m_fruit.label(), "Fruit");
        QVERIFY(!m_fruit.isHierarchy());
        QCOMPARE(m_fruit.find(Term::iri("urn:apple"))->english, "Apple");
        QVERIFY(!m_fruit.find(Term::iri("urn:plum")));
        QVERIFY(!m_fruit.find(Term::literal("urn:apple")));
        QVERIFY(!m_fruit.find({}));
        QVERIFY(!m_fruit.tolerates(Term::iri("urn:plum")));
    }

    void findsLiteralChoices()
    {
        const Vocabulary sizes("sizes", "Sizes", {{.iri = Term::literal("S"), .code = "S"}});
        QCOMPARE(sizes.find(Term::literal("S")), &sizes.concepts().first());
    }

    void namesByTheBestKindOfMatch()
    {
        QCOMPARE(codesOf(m_fruit.named("APPLE")), QStringList{"a"});
        QCOMPARE(codesOf(m_fruit.named("tropical")), (QStringList{"m", "p"}));
        QCOMPARE(codesOf(m_fruit.named("Medlar")), QStringList{"old"});
        QCOMPARE(codesOf(m_fruit.named("App")), QStringList());
        QCOMPARE(codesOf(m_fruit.named("")), QStringList());
    }

    void offersTheBestMatchFirst()
    {
        QCOMPARE(codesOf(m_fruit.search("apple")), (QStringList{"a", "c", "s", "p"}));
        QCOMPARE(codesOf(m_fruit.search("app sug")), QStringList{"s"});
        QCOMPARE(codesOf(m_fruit.search(" ")), (QStringList{"m", "p", "s", "c", "a"}));
        QCOMPARE(codesOf(m_fruit.search("Medlar")), QStringList());
        QCOMPARE(codesOf(m_fruit.search("???")), QStringList());
    }

private:
    const Vocabulary m_fruit{
        "fruit",
        "Fruit",
        {
            {Term::iri("urn:pineapple"), "p", "Pineapple", "Ananas", {"tropical"}},
            {Term::iri("urn:sugar"), "s", "Sugar apple"},
            {Term::iri("urn:crab"), "c", "Apple, wild", {}, {"apple"}},
            {Term::iri("urn:apple"), "a", "Apple", "Appel"},
            {.iri = Term::iri("urn:old"), .code = "old", .english = "Medlar", .deprecated = true},
            {.iri = Term::iri("urn:older"), .code = "apple", .deprecated = true},
            {.iri = Term::iri("urn:mango"),
             .code = "m",
             .otherNames = {"tropical"},
             .common = true},
        },
    };
};

STEWARD_TEST(VocabularyTest)
#include "vocabularytest.moc"
