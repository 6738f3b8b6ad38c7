#include "core/document/checker.h"
#include "core/profile/geometry.h"
#include "tests/support/profiles.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class AdviceTest final : public QObject
{
    Q_OBJECT

    /// The names of our own checks that fire on a dataset with these details.
    static QStringList checksOn(const QByteArray &details, const QString &profile = "health-ri-2")
    {
        const auto document = documentOf("ex:d a dcat:Dataset; " + details + " .", profile);
        QStringList names;
        for (const Finding &finding : document->findings().all()) {
            if (!finding.rule)
                names.append(finding.constraint);
        }
        return names;
    }

private slots:
    void deprecatedConceptKeepsItsNameAndWarns()
    {
        const QByteArray antilles =
            "<http://publications.europa.eu/resource/authority/country/ANT>";
        QCOMPARE(checksOn("dct:spatial " + antilles), QStringList("Deprecated"));
        QCOMPARE(fieldOf("dcat:Dataset", "dct:spatial").conceptOf(term(antilles))->label(),
                 "Netherlands Antilles");
    }

    void otherSpellingsPass()
    {
        QCOMPARE(checksOn("dpv:hasPersonalData <https://w3id.org/dpv/dpv-pd#Age>; dct:spatial "
                          "<https://sws.geonames.org/2745912/>"),
                 QStringList());
    }

    void noFindingIsAboutAListsOwnNodes()
    {
        const QByteArray country = "<http://publications.europa.eu/resource/authority/country/NLD>";
        const auto document = documentOf("ex:d a dcat:Dataset; dct:spatial " + country + ". "
                                             + country + " a dct:Location .",
                                         "dcat-ap-3");
        const QList<Finding> findings = Checker(document->records()).checkAll(Checker::Hints::With);
        QVERIFY(!findings.isEmpty());
        QVERIFY(std::ranges::count(findings, term(country), &Finding::focus) == 0);
    }

    void checksTheDigitsOfOrcidAndRor()
    {
        const auto withIdentifier = [](const QByteArray &address) {
            return checksOn("dct:creator [ dct:identifier '" + address + "' ]");
        };
        for (const char *sound :
             {"https://orcid.org/0000-0002-1825-0097", "https://orcid.org/0000-0002-1694-233X",
              "https://ror.org/02mhbdp94"})
            QCOMPARE(withIdentifier(sound), QStringList());
        for (const char *mistyped : {"https://orcid.org/0000-0002-1825-0079",
                                     "orcid.org/0000-0002-1825", "https://ror.org/02mhdbp94"})
            QCOMPARE(withIdentifier(mistyped), QStringList("CheckDigit"));
    }

    void conditionalFieldsAreAskedForOnlyWhenTheyApply()
    {
        QCOMPARE(checksOn("dct:title 'T'", "dcat-ap-nl-3"), QStringList());
        QCOMPARE(
            checksOn(
                "dcatap:applicableLegislation <http://data.europa.eu/eli/reg_impl/2023/138/oj>",
                "dcat-ap-nl-3"),
            QStringList({"Conditional", "Conditional"}));
    }

    void fileWithoutRecordsDoesNotPassSilently()
    {
        QCOMPARE(documentOf("ex:d a <https://www.w3.org/ns/dcat#Dataset> .")
                     ->findings()
                     .all()
                     .value(0)
                     .constraint,
                 QLatin1String("NoRecords"));
    }

    void checksWellKnownText()
    {
        for (const char *sound :
             {"POINT(5.1 52.1)", "point z (5 52 -3)", "MULTIPOINT((1 2), 3 4)", "POLYGON EMPTY",
              "<http://www.opengis.net/def/crs/EPSG/0/28992> POINT(155000 463000)",
              "GEOMETRYCOLLECTION(LINESTRING(0 0,1e1 1), MULTIPOLYGON(((0 0,1 0,1 1,0 0))))"})
            QCOMPARE(wktProblem(sound), QString());
        QVERIFY(wktProblem("POINT(52.1 95)").contains("not on the globe"));
        QVERIFY(wktProblem("POLYGON((0 0,1 0,1 1,0 1))").contains("repeat the first"));
        QVERIFY(wktProblem("POINT(5, 52)").contains("cannot be read"));
        QVERIFY(wktProblem("POLYGON((0 0,1 0,1 1,0 0)").contains("ends too early"));
        QVERIFY(wktProblem("Utrecht").contains("not a shape"));
        QCOMPARE(checksOn("dct:spatial [ a dct:Location; dcat:bbox 'POINT(1)'^^geo:wktLiteral ]",
                          "dcat-ap-3"),
                 QStringList("ValueKind"));
    }
};

STEWARD_TEST(AdviceTest)
#include "advicetest.moc"
