#include "tests/core/vocabulary/bundled.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

/// The IRIs that records hold, against the bundled lists.
class VocabularyIrisTest : public QObject
{
    Q_OBJECT

private slots:
    void finds_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("iri");
        QTest::addColumn<QString>("code");
        const auto row = [](const char *id, const char *iri, const char *code) {
            QTest::addRow("%s: %s", id, iri) << id << iri << code;
        };
        row("eu-data-theme", "https://publications.europa.eu/resource/authority/data-theme/HEAL",
            "HEAL");
        row("eu-data-theme",
            "http://publications.europa.eu/resource/authority/data-theme/OP_DATPRO", "");
        row("eu-dataset-type",
            "http://publications.europa.eu/resource/authority/dataset-type/PERSONAL_DATA", "");
        row("eu-dataset-status", "http://purl.org/adms/status/Completed", "");
        row("eu-language", "http://publications.europa.eu/resource/authority/language/MOL", "MOL");
        row("eu-language", "http://id.loc.gov/vocabulary/iso639-1/en", "");
        row("eu-country", "http://publications.europa.eu/resource/authority/country/1A0", "1A0");
        row("iana-media-type", "http://www.iana.org/assignments/media-types/text/csv", "text/csv");
        row("iana-media-type", "https://www.iana.org/assignments/media-types/text/csv", "text/csv");
        row("iana-link-relation", "https://www.iana.org/assignments/relation/related", "related");
        row("dpv-personal-data", "https://w3id.org/dpv/dpv-pd#Age", "Age");
        row("dpv-gdpr-legal-basis", "https://w3id.org/dpv/dpv-gdpr#A9-2-j", "A9-2-j");
        row("dpv-purposes", "https://w3id.org/dpv#hasPurpose", "");
        row("geonovum-licence",
            "http://definities.geostandaarden.nl/dcat-ap-nl/id/concept/niet-open", "niet_open");
        row("geonovum-licence", "http://example.org/niet-open", "");
        row("geonovum-licence", "https://creativecommons.org/licenses/by/4.0", "naamsvermelding40");
        row("geonovum-licence", "http://creativecommons.org/publicdomain/zero/1.0/deed.nl", "cc0");
        row("geonovum-licence", "http://creativecommons.org/publicdomain/zero/2.0/", "");
        row("eu-licence", "http://creativecommons.org/licenses/by/4.0/", "CC_BY_4_0");
        row("eu-licence", "https://creativecommons.org/licenses/by-sa/4.0/legalcode",
            "CC_BYSA_4_0");
        row("eu-licence", "https://creativecommons.org/licenses/by/3.0/nl/deed.en", "CC_BY_3_0_NL");
        row("adms-publisher-type", "http://purl.org/adms/publishertype/PrivateIndividual",
            "PrivateIndividual(s)");
        row("healthdcat-coding-system",
            "http://192.0.2.1:8080/resource/authority/coding-system/ATC", "ATC");
        row("healthdcat-health-category",
            "https://hdeu-dcat.acceptance.data.health.europa.eu/resource/authority/"
            "healthcategories/EHRS",
            "EHRS");
        row("eu-legislation", "https://eur-lex.europa.eu/eli/reg/2025/327/oj/eng",
            "reg/2025/327/oj");
        row("eu-legislation", "http://data.europa.eu/eli/reg/2016/679", "reg/2016/679/oj");
    }

    void finds()
    {
        QFETCH(QString, id);
        QFETCH(QString, iri);
        const Concept *found = bundledList(id).find(Term::iri(iri));
        QTEST(found ? found->code : QString(), "code");
    }

    void tolerates_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("iri");
        QTest::addColumn<bool>("tolerated");
        const auto row = [](const char *id, const char *iri, bool tolerated) {
            QTest::addRow("%s: %s", id, iri) << id << iri << tolerated;
        };
        row("eu-place", "https://sws.geonames.org/2759794/", true);
        row("eu-country", "https://www.geonames.org/2750405", true);
        row("eu-continent", "https://vocabs.cbs.nl/gemeente/0363", true);
        row("eu-place", "https://sws.geonames.org/", false);
        row("eu-place", "https://notcbs.nl/gemeente", false);
        row("eu-language", "https://sws.geonames.org/2759794/", false);
        row("eu-legislation", "http://data.europa.eu/eli/reg/2010/1089", true);
        row("geonovum-licence", "https://creativecommons.org/licenses/by-sa/3.0/ch/", true);
        row("healthdcat-health-theme", "http://www.wikidata.org/entity/Q12078", true);
    }

    void tolerates()
    {
        QFETCH(QString, id);
        QFETCH(QString, iri);
        QTEST(bundledList(id).tolerates(Term::iri(iri)), "tolerated");
    }
};

STEWARD_TEST(VocabularyIrisTest)
#include "vocabularyiristest.moc"
