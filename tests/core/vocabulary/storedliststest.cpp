#include "core/vocabulary/skosreader.h"
#include "tests/core/vocabulary/bundled.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class StoredListsTest final : public QObject
{
    Q_OBJECT

    static Graph organs()
    {
        return graphOf("@prefix xl: <http://www.w3.org/2008/05/skos-xl#> ."
                       "ex:body a skos:Concept; skos:prefLabel 'Lichaam'@nl-NL; "
                       "    skos:narrower ex:heart; skos:broader ex:heart ."
                       "ex:heart skos:notation 'H1'; skos:altLabel 'Cor', 'Herz'@de; "
                       "    xl:prefLabel [ xl:literalForm 'Heart'@en ]; skos:prefLabel 'Hart'@nl ."
                       "ex:old a skos:Concept; owl:deprecated true; skos:broader ex:elsewhere ."
                       "<http://h/OP_DATPRO> a skos:Concept; skos:prefLabel 'Provisional' .");
    }

    static Graph licences()
    {
        return graphOf("@prefix l: <http://publications.europa.eu/resource/authority/licence/> ."
                       "l: a skos:ConceptScheme; owl:versionInfo '20270101-0' ."
                       "l:NEW a skos:Concept; skos:prefLabel 'New licence'@en ."
                       "l:CC_BY_4_0 a skos:Concept; skos:prefLabel 'Attribution'@en .");
    }

    static Graph published(const QString &name)
    {
        return readRdfFile(sharedPath("vocabularies/as-published/" + name))->graph;
    }

private slots:
    void importsAListForAField()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("made/when/needed");
        const Result<QString> id =
            VocabularyLibrary(path).importList(organs(), "Organs", term("dct:subject"));
        VERIFY_OK(id);
        QCOMPARE(*VocabularyLibrary(path).importList(organs(), "Organs", term("dct:subject")), *id);

        const VocabularyLibrary library(path);
        QCOMPARE(library.listsFor(term("dct:subject")), QStringList{*id});
        QCOMPARE(library.listsFor(term("dct:type")), QStringList());
        QCOMPARE(library.label(*id), "Organs");
        QCOMPARE(library.origin(*id).kind, ListOrigin::Kind::Imported);
        const auto list = library.vocabulary(*id);
        QCOMPARE(codesOf(list->search("")), (QStringList{"body", "H1"}));
        QCOMPARE(codesOf(list->named("cor")), QStringList{"H1"});
        QCOMPARE(list->find(term("ex:body"))->label(), "Lichaam");
        QCOMPARE(list->find(term("ex:heart"))->label(), "Heart");
        QCOMPARE(list->find(term("ex:heart"))->dutch, "Hart");
        QVERIFY(list->find(term("ex:old"))->deprecated);

        VERIFY_OK(library.removeList(*id));
        QCOMPARE(VocabularyLibrary(path).ids(), VocabularyLibrary().ids());
        QVERIFY(!library.removeList("eu-licence"));
        QVERIFY(!VocabularyLibrary().importList(organs(), "Organs", term("dct:subject")));
    }

    void linksParentsWithoutRings()
    {
        const auto parentsIn = [](const Graph &graph) {
            const Result<SkosList> list = readSkos(graph);
            QList<Term> parents;
            for (const Concept &choice : list->concepts)
                parents.append(choice.broader);
            return parents;
        };
        QCOMPARE(parentsIn(organs()), (QList<Term>{term("ex:heart"), {}, {}}));
        QCOMPARE(
            parentsIn(graphOf("ex:a a skos:Concept; skos:narrower ex:b . ex:b rdfs:label 'B' .")),
            (QList<Term>{{}, term("ex:a")}));
    }

    void updateKeepsOurAdditions()
    {
        const QTemporaryDir folder;
        VERIFY_OK(VocabularyLibrary(folder.path()).updateList("eu-licence", licences()));

        const VocabularyLibrary library(folder.path());
        const ListOrigin origin = library.origin("eu-licence");
        QCOMPARE(origin.kind, ListOrigin::Kind::Updated);
        QCOMPARE(origin.version, "20270101-0");
        QVERIFY(qAbs(origin.storedAt.secsTo(QDateTime::currentDateTime())) < 600);
        const auto list = library.vocabulary("eu-licence");
        QCOMPARE(codesOf(list->search("")), (QStringList{"CC_BY_4_0", "NEW"}));
        const Concept *byUrl = list->find(Term::iri("http://creativecommons.org/licenses/by/4.0"));
        QVERIFY(byUrl && byUrl->common);
        QCOMPARE(byUrl->english, "Attribution");
        QCOMPARE(list->named("CC Naamsvermelding 4.0"), QList{byUrl});

        QVERIFY(library.updateList("eu-country", licences()).error().text.contains("another list"));
        VERIFY_OK(library.removeList("eu-licence"));
        QCOMPARE(VocabularyLibrary(folder.path()).origin("eu-licence").kind,
                 ListOrigin::Kind::Bundled);
    }

    void readsWhatTheEuPublishes()
    {
        REQUIRE_SHARED();
        const QTemporaryDir folder;
        const VocabularyLibrary before(folder.path());
        VERIFY_OK(before.updateList("eu-country", published("countries-skos.rdf")));
        VERIFY_OK(before.updateList("eu-file-type", published("filetypes-skos.rdf")));
        VERIFY_OK(before.updateList("eu-distribution-status",
                                    published("distribution-status-skos-ap.rdf")));
        QVERIFY(before.updateList("eu-file-type", published("file-type-scheme-reply.rdf"))
                    .error()
                    .text.contains("has a name"));

        const VocabularyLibrary after(folder.path());
        QCOMPARE(after.vocabulary("eu-country")->concepts().size(), 283);
        QCOMPARE(codesOf(after.vocabulary("eu-country")->named("Nederland")), QStringList{"NLD"});
        QVERIFY(after.vocabulary("eu-country")->named("YUG").first()->deprecated);
        QCOMPARE(after.vocabulary("eu-file-type")->concepts().size(), 200);
        QCOMPARE(after.vocabulary("eu-distribution-status")->concepts().size(), 4);
        for (const Concept &ours : bundledList("eu-file-type").concepts()) {
            const Concept *now = after.vocabulary("eu-file-type")->find(ours.iri);
            QVERIFY2(!now || ours.dutch.isEmpty() || !now->dutch.isEmpty(), qPrintable(ours.code));
        }
    }

    void fallsBackOnTheBundledList_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QString>("fileLeft");
        const auto row = [](const char *name, const char *before, const char *after,
                            const char *left) {
            QTest::newRow(name) << QByteArray(before) << QByteArray(after) << left;
        };
        row("cut off", "}]\n", "", "eu-licence.jsonl.damaged");
        row("garbled", "}]\n", "??\n", "eu-licence.jsonl.damaged");
        row("later version", "\"format\":1", "\"format\":2", "eu-licence.jsonl");
    }

    void fallsBackOnTheBundledList()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        QFETCH(QString, fileLeft);
        const QTemporaryDir folder;
        VERIFY_OK(VocabularyLibrary(folder.path()).updateList("eu-licence", licences()));
        const QString path = folder.filePath("eu-licence.jsonl");
        writeFile(path, readFile(path).replace(before, after));

        const VocabularyLibrary library(folder.path());
        QCOMPARE(library.vocabulary("eu-licence")->concepts().size(),
                 bundledList("eu-licence").concepts().size());
        QCOMPARE(library.origin("eu-licence").kind, ListOrigin::Kind::Bundled);
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{fileLeft});
    }

    void keepsEveryDamagedFile()
    {
        const QTemporaryDir folder;
        for (const char *content : {"first", "second"}) {
            writeFile(folder.filePath("own.jsonl"), content);
            QVERIFY(ListStore(folder.path()).lists().isEmpty());
        }
        QCOMPARE(readFile(folder.filePath("own.jsonl.damaged")), "first");
        QCOMPARE(readFile(folder.filePath("own.jsonl.2.damaged")), "second");
    }

    void knowsSomeDownloadAddresses()
    {
        const VocabularyLibrary library;
        QCOMPARE(library.downloadUrl("eu-country").fileName(), "countries-skos.rdf");
        QVERIFY(library.downloadUrl("eu-access-right").isEmpty());
    }
};

STEWARD_TEST(StoredListsTest)
#include "storedliststest.moc"
