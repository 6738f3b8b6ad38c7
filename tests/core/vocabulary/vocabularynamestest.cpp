#include "tests/core/vocabulary/bundled.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

/// What stewards type, against the bundled lists.
class VocabularyNamesTest : public QObject
{
    Q_OBJECT

private slots:
    void names_data()
    {
        addColumns();
        row("eu-language", "Dutch", "NLD");
        row("eu-language", "Nederlands", "NLD");
        row("eu-language", "nl", "NLD");
        row("eu-language", "NLD", "NLD");
        row("eu-language", "dut", "NLD");
        row("eu-language", "En", "ENG");
        row("eu-language", "ko", "KOR");
        row("eu-language", "Fries", "FRY");
        row("eu-language", "Greek", "ELL");
        row("eu-language", "Germanic languages", "GEM");
        row("eu-language", "0D0", "0D0");
        row("eu-language", "http://id.loc.gov/vocabulary/iso639-1/en", "ENG");
        row("eu-language", "http://id.loc.gov/vocabulary/iso639-2/ger", "DEU");
        row("eu-language", "http://example.org/nl", "");
        row("eu-country", "belgie", "BEL");
        row("eu-country", "NL", "NLD");
        row("eu-country", "UK", "GBR");
        row("eu-country", "Belarus", "BLR");
        row("eu-country", "Kosovo", "XKX");
        row("eu-country", "Yugoslavia", "YUG");
        row("eu-place", "Amsterdam", "NLD_AMS");
        row("eu-file-type", "CSV", "CSV");
        row("eu-file-type", "PDF", "PDF");
        row("eu-file-type", "application/pdf", "PDF");
        row("eu-file-type", "application/xml", "XML");
        row("eu-file-type", ".xlsx", "XLSX");
        row("eu-file-type", "Excel", "XLSX");
        row("eu-file-type", "https://www.iana.org/assignments/media-types/text/csv", "CSV");
        row("iana-media-type", "CSV", "text/csv");
        row("iana-media-type", "PDF", "application/pdf");
        row("iana-media-type", "xml", "application/xml");
        row("iana-media-type", "Application/JSON", "application/json");
        row("iana-media-type", ".png", "image/png");
        row("iana-media-type", "application/x-tar", "");
        row("eu-access-right", "Restricted", "RESTRICTED");
        row("eu-access-right", "niet openbaar", "NON_PUBLIC");
        row("eu-access-right", "OP_DATPRO", "");
        row("eu-data-theme", "Gezondheid", "HEAL");
        row("eu-frequency", "yearly", "ANNUAL");
        row("eu-licence", "CC BY 4.0", "CC_BY_4_0");
        row("eu-licence", "CC BY", "CC_BY_4_0 CC_BY_2_0 CC_BY_2_5 CC_BY_3_0");
        row("eu-licence", "Apache-2.0", "APACHE_2_0");
        row("geonovum-licence", "CC-BY-4.0", "naamsvermelding40");
        row("geonovum-licence", "CC0", "cc0");
        row("geonovum-licence", "https://creativecommons.org/licenses/by/4.0/",
            "naamsvermelding40");
        row("eu-legislation", "AVG", "reg/2016/679/oj");
        row("dpv-gdpr-legal-basis", "art. 9(2)(j)", "A9-2-j");
        row("spdx-checksum-algorithm", "SHA-256", "sha256");
        row("spdx-checksum-algorithm", "SHA256", "sha256");
    }

    void names()
    {
        QFETCH(QString, id);
        QFETCH(QString, text);
        QTEST(codesOf(bundledList(id).named(text)).join(u' '), "codes");
    }

    void offersFirst_data()
    {
        addColumns();
        row("eu-language", "", "NLD ENG DEU FRA");
        row("eu-language", "du", "NLD");
        row("eu-language", "Nederl", "NLD");
        row("eu-language", "Ita", "ITA");
        row("eu-language", "Po", "POL POR");
        row("eu-language", "swe", "SWE");
        row("eu-language", "Zwee", "SWE");
        row("eu-country", "", "NLD BEL DEU EUR");
        row("eu-country", "Duitsl", "DEU");
        row("eu-file-type", "", "CSV XLSX JSON");
        row("eu-file-type", "exc", "XLSX XLS");
        row("eu-data-theme", "", "HEAL");
        row("eu-frequency", "", "DAILY WEEKLY MONTHLY QUARTERLY ANNUAL");
        row("geonovum-licence", "", "naamsvermelding40 cc0 niet_open");
        row("geonovum-licence", "by nc 4", "naamsvermelding_niet_commercieel40");
        row("iana-media-type", "fhir", "application/fhir+json application/fhir+xml");
        row("spdx-checksum-algorithm", "", "sha256");
    }

    void offersFirst()
    {
        QFETCH(QString, id);
        QFETCH(QString, text);
        QFETCH(QString, codes);
        const QStringList expected = codes.split(u' ');
        QCOMPARE(codesOf(bundledList(id).search(text)).mid(0, expected.size()), expected);
    }

    void neverOffersDeprecatedConcepts()
    {
        const Vocabulary &countries = bundledList("eu-country");
        const QString iri = "http://publications.europa.eu/resource/authority/country/YUG";
        QCOMPARE(countries.find(Term::iri(iri))->dutch, "Joegoslavië");
        QVERIFY(countries.search("Yugoslavia").isEmpty());
        QVERIFY(countries.search(iri).isEmpty());
    }

private:
    static void addColumns()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("codes");
    }

    static void row(const char *id, const char *text, const char *codes)
    {
        QTest::addRow("%s: %s", id, text) << id << text << codes;
    }
};

STEWARD_TEST(VocabularyNamesTest)
#include "vocabularynamestest.moc"
