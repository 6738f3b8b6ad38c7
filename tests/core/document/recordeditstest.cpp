#include "core/document/recordedits.h"
#include "core/rdf/graphcomparison.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

class RecordEditsTest final : public QObject
{
    Q_OBJECT

    static Term addDataset(Document &document, Term near = {})
    {
        const NewRecord made = addRecord(
            document.records(), *document.profile().classByIri(term("dcat:Dataset")), near);
        document.apply(made.edit);
        return made.node;
    }

private slots:
    void newRecordGetsASensibleIri()
    {
        QVERIFY(addDataset(*documentOf("")).text().startsWith("urn:uuid:"));
        QVERIFY(addDataset(*documentOf("<https://doi.org/10.1/a> a dcat:Dataset ."))
                    .text()
                    .startsWith("urn:uuid:"));
        QVERIFY(addDataset(*documentOf("<https://example.org/data/c> a dcat:Catalog ."))
                    .text()
                    .startsWith("https://example.org/data/dataset-"));
    }

    void newRecordJoinsTheCatalogueAbove()
    {
        const auto document =
            documentOf(R"(ex:other a dcat:Catalog . ex:c a dcat:Catalog; dcat:dataset ex:d .
                                            ex:d a dcat:Dataset; dcat:distribution ex:f . ex:f a dcat:Distribution .)");
        const Term added = addDataset(*document, term("ex:f"));
        QCOMPARE(toList(document->graph().subjects(term("dcat:dataset"), added)),
                 QList{term("ex:c")});
    }

    void deletingTakesOnlyWhatWasItsOwn()
    {
        const QByteArray kept =
            R"(ex:c a dcat:Catalog . ex:e a dcat:Dataset; dcat:distribution ex:shared; dct:creator _:us .
                                   ex:shared a dcat:Distribution . _:us foaf:name 'Us' . ex:lab a foaf:Agent .)";
        const auto document = documentOf(kept + R"(ex:c dcat:dataset ex:d .
            ex:d a dcat:Dataset; dcat:distribution ex:own, ex:shared; dct:creator _:us, ex:lab, [ foaf:name 'Me' ] .
            ex:own a dcat:Distribution; spdx:checksum [ spdx:checksumValue '1' ] .)");
        const Deletion deletion = deleteRecord(document->records(), term("ex:d"));
        QCOMPARE(deletion.otherRecords, 1);
        document->apply(deletion.edit);
        QVERIFY(sameGraph(document->graph(), graphOf(kept)));
    }

    void deletingACatalogueKeepsItsDatasets()
    {
        const auto document =
            documentOf("ex:c a dcat:Catalog; dcat:dataset ex:d . ex:d a dcat:Dataset .");
        document->apply(deleteRecord(document->records(), term("ex:c")).edit);
        QVERIFY(sameGraph(document->graph(), graphOf("ex:d a dcat:Dataset .")));
    }

    void webPagesDoNotFollowTheRecord()
    {
        const auto document = documentOf(
            "ex:d a dcat:Dataset; dcat:landingPage ex:d; dct:creator _:us; dct:publisher _:us . "
            "_:us foaf:name 'Us' . ex:e dct:source ex:d; foaf:page ex:d .");
        document->apply(renameRecord(document->records(), term("ex:d"), "urn:x:1")->edit);
        QVERIFY(document->graph().contains(
            {term("<urn:x:1>"), term("dcat:landingPage"), term("ex:d")}));
        QVERIFY(document->graph().contains({term("ex:e"), term("dct:source"), term("<urn:x:1>")}));
        document->apply(deleteRecord(document->records(), term("<urn:x:1>")).edit);
        QVERIFY(sameGraph(document->graph(), graphOf("ex:e foaf:page ex:d .")));
    }

    void duplicateHasPartsOfItsOwn()
    {
        const auto document = documentOf("ex:d a dcat:Dataset; dct:temporal [ dcat:endDate 1 ]; "
                                         "adms:identifier [ skos:notation 'x' ] .");
        const NewRecord copy = duplicateRecord(document->records(), term("ex:d"));
        document->apply(copy.edit);
        const Graph &graph = document->graph();
        QCOMPARE(graph.size(), 8);
        QCOMPARE(graph.referenceCount(graph.object(copy.node, term("dct:temporal"))), 1);
    }

    void tidiedFileFollowsTheForm()
    {
        const auto document =
            documentOf("ex:gone ex:p 1 . ex:a a dcat:Distribution . ex:z ex:other 1; dct:issued "
                       "2; dct:title 3; a dcat:Dataset .");
        document->apply(Edit{.removed = {{term("ex:gone"), term("ex:p"), term("1")}}});
        const Result<SavedText> tidy =
            tidyText(document->records(), document->layout(), RdfFormat::Turtle);
        VERIFY_OK(tidy);
        const QByteArray text = tidy->bytes.simplified();
        QVERIFY2(text.endsWith("ex:z a dcat:Dataset ; dct:title 3 ; dct:issued 2 ; ex:other 1 . "
                               "ex:a a dcat:Distribution ."),
                 text);
    }
};

STEWARD_TEST(RecordEditsTest)
#include "recordeditstest.moc"
