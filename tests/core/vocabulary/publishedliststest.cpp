#include "core/rdf/namespaces.h"
#include "core/rdf/rdffile.h"
#include "tests/core/vocabulary/bundled.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QSet>

using namespace steward;
using namespace steward::testing;

/// Our tables against the copies of the publishers' lists in ../shared.
class PublishedListsTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void agreesWithTheCopy_data()
    {
        QTest::addColumn<QString>("id");
        for (const QString &id : VocabularyLibrary().ids()) {
            if (!copiesOf(id).isEmpty())
                QTest::newRow(qPrintable(id)) << id;
        }
    }

    void agreesWithTheCopy()
    {
        QFETCH(QString, id);
        const Vocabulary &list = bundledList(id);
        QSet<Term> published;
        for (const QFileInfo &copy : copiesOf(id)) {
            const Result<ParsedRdf> parsed = readRdfFile(copy.filePath());
            VERIFY_OK(parsed);
            for (const Term iri : choicesIn(parsed->graph)) {
                published.insert(iri);
                QVERIFY2(agrees(list, parsed->graph, iri), qPrintable(iri.text()));
            }
        }
        if (id == "eu-language") // The copy is a subset.
            QVERIFY(list.concepts().size() > 7000);
        else
            QCOMPARE(list.concepts().size(), published.size());
    }

    void everyCopyHasAList()
    {
        QSet<QString> covered;
        for (const QString &id : VocabularyLibrary().ids()) {
            for (const QFileInfo &copy : copiesOf(id))
                covered.insert(copy.fileName());
        }
        QCOMPARE(covered.size(), copiesOf({}).size());
    }

private:
    static constexpr Namespace skos{"http://www.w3.org/2004/02/skos/core#"};
    static constexpr Namespace owl{"http://www.w3.org/2002/07/owl#"};

    /// One list may be spread over files whose names start alike.
    static QFileInfoList copiesOf(const QString &id)
    {
        return QDir(sharedPath("vocabularies")).entryInfoList({id + "*.ttl"});
    }

    /// The concepts, without the EU's placeholder and DPV's properties.
    static QList<Term> choicesIn(const Graph &graph)
    {
        QList<Term> choices = toList(graph.subjects(rdf::type, skos("Concept")));
        choices.removeIf([&](Term iri) {
            return iri.utf8().ends_with("/OP_DATPRO")
                   || holds(graph.objects(iri, rdf::type), rdf::ns("Property"));
        });
        return choices;
    }

    static bool agrees(const Vocabulary &list, const Graph &copy, Term iri)
    {
        const Concept *ours = list.find(iri);
        if (!ours || ours->iri != iri)
            return false;
        QList<Term> parents = toList(copy.objects(iri, skos("broader")));
        parents.removeIf([&](Term parent) { return !list.find(parent); });
        return ours->deprecated == (copy.object(iri, owl("deprecated")).utf8() == "true")
               && (parents.isEmpty() ? !ours->broader : parents.contains(ours->broader));
    }
};

STEWARD_TEST(PublishedListsTest)
#include "publishedliststest.moc"
