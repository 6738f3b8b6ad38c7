#include "core/base/progress.h"
#include "core/document/checker.h"
#include "core/document/document.h"
#include "tests/support/profiles.h"
#include "tests/support/randomedits.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class IncrementalTest final : public QObject
{
    Q_OBJECT

    /// One catalogue that links every dataset, and one publisher for all.
    static QByteArray catalogue(int datasets)
    {
        QByteArray text =
            "ex:p a foaf:Agent ; foaf:name 'Lab' ; dct:identifier 'p' ; foaf:mbox "
            "<mailto:p@example.org> ;"
            " foaf:homepage <https://example.org/lab> . ex:c a dcat:Catalog ; dct:title 'All' .\n";
        for (int number = 0; number < datasets; ++number) {
            text += QByteArray("ex:c dcat:dataset ex:d# . ex:d# a dcat:Dataset ; dct:title 'Study "
                               "#' ; dct:publisher ex:p .\n")
                        .replace('#', QByteArray::number(number));
        }
        return text;
    }

    static bool isFresh(const Document &document)
    {
        return std::ranges::is_permutation(document.findings().all(),
                                           Checker(document.records()).checkAll());
    }

    static ProfilePointer nestedShapes()
    {
        return *Profile::build({.shapes = graphOf(R"(
            ex:C sh:targetClass dcat:Catalog ; sh:property [ sh:path dcat:dataset ; sh:node ex:D ; sh:class dcat:Dataset ] .
            ex:K sh:targetSubjectsOf dcat:keyword ; sh:property [ sh:path dcat:dataset ; sh:nodeKind sh:Literal ] .
            ex:D sh:property [ sh:path dct:publisher ; sh:xone ( ex:A [ sh:nodeKind sh:Literal ] ) ], [ sh:path dct:title ; sh:maxCount 1 ] .
            ex:A sh:class foaf:Agent ; sh:property [ sh:path foaf:name ; sh:minCount 1 ; sh:datatype xsd:string ] .)")},
                               {});
    }

private slots:
    void checksOnlyWhatAnEditCanAffect()
    {
        const auto document = documentOf(catalogue(100));
        const auto effortOf = [&](const char *old, const char *fresh) {
            document->apply(Edit{graphOf(old).triples(), graphOf(fresh).triples()});
            return document->findings().lastEffort();
        };
        QCOMPARE(effortOf("ex:d7 dct:title 'Study 7' .", "ex:d7 dct:title 'Seven' ."), 3);
        QCOMPARE(effortOf("ex:p foaf:name 'Lab' .", "ex:p foaf:name 'Laboratory' ."), 3);
        QVERIFY(isFresh(*document));
        QVERIFY(effortOf("ex:p foaf:name 'Laboratory' .", "") > 100);
        QVERIFY(isFresh(*document));
    }

    void staysExactAroundCataloguesAndSharedRecords()
    {
        const QList<ProfilePointer> profiles{profileOf(), profileOf("dcat-ap-3"), nestedShapes()};
        for (int seed = 0; seed < 24; ++seed) {
            Document document(profiles[seed % profiles.size()],
                              *readTurtle(withPrefixes(catalogue(20))));
            RandomEdits random(seed);
            for (int step = 0; step < 12; ++step) {
                // Most random edits would miss the two records that matter here.
                Graph near;
                for (const Term node :
                     {term("ex:p"), term("ex:d1"), term(step % 2 == 0 ? "ex:c" : "ex:d2")}) {
                    for (const Triple &triple : document.graph().triplesOf(node).mid(0, 5))
                        near.add(triple);
                }
                document.apply(random.edit(Records(near, document.profile())));
                QVERIFY2(isFresh(document),
                         qPrintable(QString("Seed %1, edit %2").arg(seed).arg(step)));
            }
        }
    }

    void severalCoresFindTheSameInTheSameOrder()
    {
        const Graph graph = graphOf(catalogue(4200));
        QCOMPARE(graph.size(), 7 + 4 * 4200);
        const ProfilePointer profile = profileOf();
        Checker checker(Records(graph, *profile));
        QList<Finding> oneByOne;
        for (const Term node : checker.candidates())
            oneByOne += checker.check(node);
        QVERIFY(oneByOne.size() > 4200);
        QVERIFY(checker.checkAll() == oneByOne);
    }

    void cancelledWorkStops()
    {
        const Graph graph = graphOf(catalogue(10));
        const ProfilePointer profile = profileOf();
        Progress progress;
        const Progress::Scope scope(progress);
        QVERIFY(readTurtle("<urn:s> <urn:p> 1 ."));
        QCOMPARE(progress.percent(), 100);
        progress.cancel();
        QVERIFY(!readTurtle("<urn:s> <urn:p> 1 ."));
        QVERIFY(Checker(Records(graph, *profile)).checkAll().isEmpty());
    }
};

STEWARD_TEST(IncrementalTest)
#include "incrementaltest.moc"
