#pragma once

#include <QByteArray>

// The least that Health-RI's shapes ask of each kind of record, as properties in Turtle.
namespace steward::testing::sample {

inline QByteArray described(const QByteArray &title)
{
    return "dct:title '" + title + R"('@en ; dct:description 'About it'@en, 'Erover'@nl ;
        dcat:contactPoint [ a vcard:Kind ; vcard:fn 'Desk' ; vcard:hasEmail <mailto:d@example.org> ] ;
        dct:publisher ex:umc ; )";
}

inline const QByteArray publisher = R"(ex:umc a foaf:Agent ; foaf:name 'UMC'@en ;
    dct:identifier 'umc' ; foaf:mbox <mailto:umc@example.org> ; foaf:homepage ex:home . )";

inline QByteArray catalogue(const QByteArray &title)
{
    return " a dcat:Catalog ; " + described(title);
}

inline QByteArray dataset(const QByteArray &title)
{
    return " a dcat:Dataset ; " + described(title) + "dct:identifier '" + title + R"(' ;
        dct:creator ex:umc ; dcat:keyword 'sleep'@en ; dcat:theme ex:health ;
        dcatap:applicableLegislation ex:law ;
        dct:accessRights <http://publications.europa.eu/resource/authority/access-right/PUBLIC> ; )";
}

inline QByteArray distribution(const QByteArray &title, const QByteArray &address = "ex:file")
{
    return " a dcat:Distribution ; dct:title '" + title + "'@en ; dcat:accessURL " + address + R"( ;
        dcat:byteSize '12'^^xsd:nonNegativeInteger ; dct:format ex:csv ; dct:license ex:licence ;
        dct:rights ex:rights ; )";
}

/// A catalogue with two datasets and three distributions, of which one has no address. The first
/// dataset refers to the second, which is made after it.
inline QByteArray tree()
{
    return "ex:studies" + catalogue("Studies") + "dcat:dataset ex:sleep, ex:heart . ex:sleep"
           + dataset("Sleep") + "dct:title 'Slaap – één'@nl ; dct:source ex:heart ;"
           + "dcat:distribution ex:table, [" + distribution("Scans") + "] . ex:heart"
           + dataset("Heart") + "dcat:distribution ex:beats . ex:table" + distribution("Table")
           + ". ex:beats" + distribution("Beats") + ". " + publisher;
}

} // namespace steward::testing::sample
