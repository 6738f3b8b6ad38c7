#include "core/profile/annotations.h"
#include "core/profile/records.h"
#include "core/profile/typedtext.h"
#include "core/rdf/namespaces.h"
#include "core/shacl/sh.h"
#include "tests/core/vocabulary/bundled.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

/// Every profile has Dutch words, and only the words differ.
class DutchProfilesTest final : public QObject
{
    Q_OBJECT

    /// The texts for stewards that lack English or Dutch.
    static QStringList untranslatedIn(const Graph &graph)
    {
        const QList<Term> wordings{sh::name,    sh::description, sh::message,
                                   rdfs::label, st("plural"),    st("condition")};
        QStringList texts;
        for (const Triple &triple : graph.triples()) {
            if (!triple.object.hasLanguage() && !wordings.contains(triple.predicate))
                continue;
            QStringList languages;
            for (const Term text : graph.objects(triple.subject, triple.predicate))
                languages.append(text.language());
            languages.sort();
            if (languages != QStringList{"en", "nl"})
                texts.append(triple.object.text());
        }
        return texts;
    }

    /// The classes and fields in their order, without their words.
    static QStringList structureOf(const Profile &profile)
    {
        QStringList lines;
        for (const RecordClass *recordClass : profile.classes()) {
            lines.append(recordClass->iri.text() + recordClass->names.join(u'|'));
            for (const Field &field : recordClass->fields)
                lines.append(field.property().text() + field.names.join(u'|')
                             + nameOf(field.obligation) + nameOf(field.editor));
        }
        return lines;
    }

    static void addProfileRows()
    {
        QTest::addColumn<QString>("id");
        const ProfileLibrary library;
        for (const ProfileLibrary::Entry &entry : library.entries())
            QTest::newRow(qPrintable(entry.id)) << entry.id;
    }

private slots:
    void glossaryIsTranslated() { QCOMPARE(untranslatedIn(glossary()).join(u'\n'), ""); }

    void everyTextIsTranslated_data() { addProfileRows(); }

    void everyTextIsTranslated()
    {
        QFETCH(QString, id);
        const auto dutch = displayIn(QLocale::Dutch);
        QCOMPARE(untranslatedIn(profileOf(id)->shapes().graph()).join(u'\n'), "");
        // A label that is made of an IRI has one name only.
        for (const RecordClass *recordClass : profileOf(id)->classes()) {
            QVERIFY2(recordClass->names.size() >= 2, qPrintable(recordClass->label));
            QStringList labels;
            for (const Field &field : recordClass->fields) {
                QVERIFY2(field.names.size() == 2, qPrintable(field.label));
                QCOMPARE(field.label, field.names.last());
                QVERIFY2(!labels.contains(field.label), qPrintable(field.label));
                labels.append(field.label);
            }
        }
    }

    void formsAreTheSame_data() { addProfileRows(); }

    void formsAreTheSame()
    {
        QFETCH(QString, id);
        const QStringList english = structureOf(*profileOf(id));
        const auto dutch = displayIn(QLocale::Dutch);
        QCOMPARE(structureOf(*profileOf(id)), english);
    }

    void extensionIsUnderstoodInEitherLanguage()
    {
        QList<QStringList> structures;
        for (const QLocale::Language language : {QLocale::English, QLocale::Dutch}) {
            const auto shown = displayIn(language);
            const Result<ProfilePointer> profile =
                ProfileLibrary().load({"health-ri-2", {":/examples/biobank-extension.ttl"}});
            VERIFY_OK(profile);
            structures.append(structureOf(**profile));
            const Field &material =
                *(*profile)
                     ->classByIri(term("<https://example.org/biobank#SampleCollection>"))
                     ->field(term("<https://example.org/biobank#material>"));
            const Term tissue = term("<https://example.org/biobank#tissue>");
            QCOMPARE(readTypedText(material, "Tissue").value, tissue);
            QCOMPARE(readTypedText(material, "Weefsel").value, tissue);
            QCOMPARE(displayText(material, tissue),
                     language == QLocale::Dutch ? "Weefsel" : "Tissue");
        }
        QCOMPARE(structures.last(), structures.first());
    }

    void stableTitleIgnoresTheDisplayLanguage()
    {
        const auto dutch = displayIn(QLocale::Dutch);
        const Graph graph = graphOf("ex:d a dcat:Dataset ; dct:title 'Hart'@nl, 'Heart'@en .");
        const Records records(graph, *profileOf());
        QCOMPARE(records.titleOf(term("ex:d")), "Hart");
        QCOMPARE(records.stableTitleOf(term("ex:d")), "Heart");
    }
};

STEWARD_TEST(DutchProfilesTest)
#include "dutchprofilestest.moc"
