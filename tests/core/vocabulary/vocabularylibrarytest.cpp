#include "core/vocabulary/concepttable.h"
#include "core/vocabulary/vocabularyindex.h"
#include "tests/core/vocabulary/bundled.h"
#include "tests/support/testing.h"

#include <QSet>

#include <future>

using namespace steward;
using namespace steward::testing;

class VocabularyLibraryTest : public QObject
{
    Q_OBJECT

private slots:
    void readsATable()
    {
        ConceptTable table(
            "code\r\nb\tBe\tBé\tone|two\tcommon\ta\turn:1|urn:2\r\n\na\t\t\t\tdeprecated", "urn:");
        const QList<Concept> &concepts = table.all();
        QCOMPARE(concepts.size(), 2);
        QCOMPARE(concepts[0].iri, Term::iri("urn:b"));
        QCOMPARE(concepts[0].english, "Be");
        QCOMPARE(concepts[0].dutch, "Bé");
        QCOMPARE(concepts[0].otherNames, (QStringList{"one", "two"}));
        QCOMPARE(concepts[0].broader, concepts[1].iri);
        QCOMPARE(concepts[0].otherIris, (QList{Term::iri("urn:1"), Term::iri("urn:2")}));
        QVERIFY(concepts[0].common && !concepts[0].deprecated);
        QVERIFY(concepts[1].deprecated && !concepts[1].common && !concepts[1].broader);
    }

    void findsBeforeAllIsRead()
    {
        ConceptTable table("code\na\nb\t\t\t\t\t\tother:b\ncd\nc", "urn:");
        const Concept *first = table.find(Term::iri("urn:a"));
        QVERIFY(!table.find(Term::iri("urn:z")));
        const Concept *second = table.find(Term::iri("other:b"));
        const Concept *last = table.find(Term::iri("urn:c"));
        QVERIFY(!table.find(Term::iri("urn:d")));
        QCOMPARE(table.all().size(), 4);
        QCOMPARE(first, &table.all()[0]);
        QCOMPARE(second, &table.all()[1]);
        QCOMPARE(last, &table.all()[3]);
    }

    void refusesABadIndex()
    {
        QVERIFY(!readVocabularyIndex("{"));
        QVERIFY(!readVocabularyIndex(R"({"format": 2})"));
        const auto index =
            readVocabularyIndex(R"({"format": 1, "lists": [{"id": "a", "rules": ["b"]}]})");
        QVERIFY(!index);
        QCOMPARE(index.error().text, "The vocabulary 'a' uses the unknown rules 'b'.");
    }

    void describesLists()
    {
        const VocabularyLibrary library;
        const auto english = displayIn(QLocale::English);
        QCOMPARE(library.label("eu-language"), "Languages");
        const auto dutch = displayIn(QLocale::Dutch);
        QCOMPARE(library.label("eu-language"), "Talen");
        QVERIFY(library.credit("eu-language").contains("iso-codes"));
        QCOMPARE(library.label("none"), "");
        QVERIFY(!library.vocabulary("none"));
    }

    void loadsOnceForAllThreads()
    {
        const VocabularyLibrary library;
        const auto lookUp = [&] { return library.vocabulary("eu-language")->named("nl").value(0); };
        std::future<const Concept *> other = std::async(std::launch::async, lookUp);
        const Concept *dutch = lookUp();
        QCOMPARE(other.get(), dutch);
        QCOMPARE(dutch->code, "NLD");
    }

    void keepsHierarchies()
    {
        const Vocabulary &purposes = bundledList("dpv-purposes");
        QVERIFY(purposes.isHierarchy());
        QCOMPARE(purposes.named("Academic research").first()->broader,
                 Term::iri("https://w3id.org/dpv#ResearchAndDevelopment"));
        QVERIFY(bundledList("eu-hvd-category").isHierarchy());
        QVERIFY(!bundledList("eu-language").isHierarchy());
    }

    void listIsSound_data()
    {
        QTest::addColumn<QString>("id");
        for (const QString &id : VocabularyLibrary().ids())
            QTest::newRow(qPrintable(id)) << id;
    }

    void listIsSound()
    {
        QFETCH(QString, id);
        const Vocabulary &list = bundledList(id);
        QVERIFY(list.concepts().size() >= 4);
        QSet<QString> labels;
        for (const Concept &choice : list.concepts()) {
            QCOMPARE(list.find(choice.iri), &choice);
            QVERIFY2(!choice.broader || list.find(choice.broader), qPrintable(choice.code));
            QVERIFY2(!labels.contains(choice.label()), qPrintable(choice.label()));
            labels.insert(choice.label());
        }
    }

    void labelsReadBack_data() { listIsSound_data(); }

    /// A sheet holds labels, so each must lead back to its own concept.
    void labelsReadBack()
    {
        QFETCH(QString, id);
        const Vocabulary &list = bundledList(id);
        QStringList astray;
        for (const Concept *choice : list.search({})) {
            for (const QString &label : {choice->english, choice->dutch}) {
                if (!label.isEmpty() && list.named(label) != QList{choice})
                    astray.append(label);
            }
        }
        QCOMPARE(astray.join("; "), "");
    }
};

STEWARD_TEST(VocabularyLibraryTest)
#include "vocabularylibrarytest.moc"
