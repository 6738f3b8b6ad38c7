#include "core/document/checker.h"
#include "core/profile/annotations.h"
#include "core/profile/detection.h"
#include "core/rdf/iri.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QTemporaryDir>

using namespace steward;
using namespace steward::testing;

/// Forms and verdicts from a steward's own shapes.
class OwnShapesTest final : public QObject
{
    Q_OBJECT

    static ProfilePointer load(const QByteArray &shapes, const QString &profileId = {})
    {
        const QTemporaryDir folder;
        const Result<ProfilePointer> profile = ProfileLibrary().load(
            {profileId, {writeFile(folder.filePath("s.ttl"), withPrefixes(shapes))}});
        if (!profile)
            qFatal("%s", qPrintable(profile.error().text));
        return *profile;
    }

private slots:
    void builtInProfileIsReadOnceAndAShapesFileEachTime()
    {
        const ProfileLibrary library;
        QCOMPARE(*library.load({"health-ri-2"}), library.builtIn({}));

        const QTemporaryDir folder;
        for (const char *name : {"Before", "After"}) {
            const QString path = writeFile(
                folder.filePath("s.ttl"),
                withPrefixes("ex:S sh:targetClass ex:C; sh:property [ sh:path ex:p; sh:name '"
                             + QByteArray(name) + "' ] ."));
            const Result<ProfilePointer> profile = library.load({{}, {path}});
            QVERIFY(profile);
            QCOMPARE((*profile)->classes().front()->fields.front().label, name);
        }
    }

    void choosesTheEditor_data()
    {
        QTest::addColumn<QByteArray>("rules");
        QTest::addColumn<QString>("editor");
        const auto row = [](const QByteArray &rules, const char *editor) {
            QTest::newRow(rules) << rules << editor;
        };
        row("sh:in ('a' 'b')", "vocabulary");
        row("sh:datatype xsd:boolean", "boolean");
        row("sh:datatype xsd:double; dash:editor dash:TextAreaEditor", "decimal");
        row("sh:or ([ sh:datatype xsd:date ] [ sh:datatype xsd:dateTime ])", "date");
        row("sh:node [ sh:datatype xsd:dateTime ]", "date-time");
        row("sh:nodeKind sh:IRI", "url");
        row("sh:class ex:Thing", "link");
        row("dash:editor dash:TextAreaWithLangEditor", "long-text");
        row("sh:node [ sh:property [ sh:path ex:q ] ]; dash:editor dash:URIEditor", "nested");
        row("sh:datatype geo:wktLiteral", "geometry");
    }

    void choosesTheEditor()
    {
        QFETCH(QByteArray, rules);
        QFETCH(QString, editor);
        const ProfilePointer profile =
            load("ex:S sh:targetClass ex:Thing; sh:property [ sh:path ex:p; " + rules + " ] .");
        QCOMPARE(nameOf(profile->classByIri(term("ex:Thing"))->fields.front().editor), editor);
    }

    void readsNamesOrderGroupsAndInheritance()
    {
        const ProfilePointer profile = load(R"(
            ex:Base sh:property [ sh:path ex:inheritedField; sh:minCount 1; sh:defaultValue 'x' ] .
            ex:S sh:targetClass ex:Thing; sh:and ( ex:Base ); sh:property
                [ sh:path ex:c; sh:name 'derde'@nl, 'third'@en; sh:group ex:Late; sh:description 'Help' ],
                [ sh:path ex:b; sh:name 'second'; sh:group ex:Early; sh:order 2; sh:languageIn ('fy' 'nl') ],
                [ sh:path ex:a; sh:name 'first'; sh:group ex:Early; sh:order 1 ],
                [ sh:path ex:off; sh:deactivated true ] .
            ex:Late sh:order 2; rdfs:label 'Later' . ex:Early sh:order 1 .)");
        const std::vector<Field> &fields = profile->classByIri(term("ex:Thing"))->fields;
        QStringList labels;
        for (const Field &field : fields)
            labels.append(field.label);
        QCOMPARE(labels, QStringList({"Inherited field", "First", "Second", "Third"}));
        QCOMPARE(fields[0].defaults, QList{term("'x'")});
        QVERIFY(fields[2].isTagged);
        QCOMPARE(fields[2].languages, QStringList({"fy", "nl"}));
        QCOMPARE(fields[3].group + fields[3].help, "LaterHelp");
    }

    void subclassGetsItsParentsRulesOnlyInAnExtension()
    {
        const QByteArray petal =
            "ex:S sh:targetClass ex:Scan; rdfs:subClassOf dcat:Dataset; sh:property [ sh:path "
            "ex:p; sh:minCount 1 ] . "
            "ex:D sh:targetClass dcat:Dataset; sh:property [ sh:path ex:q; sh:minCount 1 ] .";
        const Graph scan = graphOf("ex:s a ex:Scan .");
        QCOMPARE(Checker(Records(scan, *load(petal))).checkAll().size(), 1);
        const ProfilePointer extended = load(petal, "health-ri-2");
        QCOMPARE(Checker(Records(scan, *extended)).checkAll().size(), 12);
        QCOMPARE(extended->classByIri(term("ex:Scan"))->label, "Scan");
        QCOMPARE(extended->classByIri(term("ex:Scan"))->fields.size(), 49U);
    }

    void glossaryNamesEachTermOnceInALanguage()
    {
        for (const Term subject : glossary().subjects()) {
            for (const char *property : {"sh:name", "sh:description", "dash:editor", "sh:group"}) {
                QStringList languages;
                for (const Term value : glossary().objects(subject, term(property)))
                    languages.append(value.language());
                QVERIFY2(languages.removeDuplicates() == 0, qPrintable(subject.text()));
            }
        }
    }

    void everyListThatAProfileNamesExists()
    {
        const ProfileLibrary library;
        for (const ProfileLibrary::Entry &entry : library.entries()) {
            for (const Triple &triple :
                 profileOf(entry.id)->shapes().graph().triples() + glossary().triples()) {
                if (triple.predicate == st("vocabulary"))
                    QVERIFY2(library.vocabularies().ids().contains(triple.object.text()),
                             qPrintable(triple.object.text()));
            }
        }
    }

    void detectsTheProfile()
    {
        const auto detected = [](const QByteArray &details) {
            return detectProfile(graphOf("ex:d a dcat:Dataset; " + details + " .")).profileId;
        };
        QCOMPARE(detected("dct:title 'T'"), "");
        QCOMPARE(detectProfile(readTurtle(exampleText())->graph).profileId, "health-ri-2");
        QCOMPARE(detected("dcat:contactPoint [ vcard:hasUID ex:me ]"), "health-ri-1");
        QCOMPARE(detected("dct:publisher <http://standaarden.overheid.nl/owms/terms/Utrecht>"),
                 "dcat-ap-nl-3");
        QCOMPARE(detected("dct:spatial [ dcat:bbox '' ]"), "dcat-ap-3");
        QCOMPARE(detected("dct:temporal [ schema:startDate '' ]"), "dcat-ap-1.1");
        QCOMPARE(
            detected("dct:temporal [ schema:startDate '' ]; dct:relation [ a epos:WebService ]"),
            "epos-1");
    }
};

STEWARD_TEST(OwnShapesTest)
#include "ownshapestest.moc"
