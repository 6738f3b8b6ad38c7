#pragma once

#include <QByteArray>

namespace steward::testing {

/// `ex:d` with nothing but what DCAT-AP asks for: 30 points.
inline QByteArray bareDataset()
{
    return R"(
        @prefix type: <http://publications.europa.eu/resource/authority/file-type/> .
        @prefix access: <http://publications.europa.eu/resource/authority/access-right/> .
        @prefix licence: <http://publications.europa.eu/resource/authority/licence/> .
        @prefix text: <https://www.iana.org/assignments/media-types/text/> .
        ex:d a dcat:Dataset; dct:title 'Sleep'@en; dct:description 'Of sleep'@en .
    )";
}

/// The same, with all that a dataset can earn by itself: 185 points.
inline QByteArray describedDataset()
{
    return bareDataset() + R"(
        ex:d dcat:keyword 'sleep'@en; dcat:theme ex:theme; dct:spatial ex:place;
            dct:temporal [ a dct:PeriodOfTime; dcat:startDate '2020-01-01'^^xsd:date ];
            dct:accessRights access:PUBLIC; dcat:contactPoint [ a vcard:Kind; vcard:fn 'Desk' ];
            dct:publisher ex:us; dct:issued '2021-01-01'^^xsd:date;
            dct:modified '2022-01-01'^^xsd:date .
        ex:us a foaf:Agent; foaf:name 'Hospital' .
    )";
}

/// The same, with a distribution `ex:f` that earns the rest.
inline QByteArray completeDataset(const QByteArray &accessUrl, const QByteArray &downloadUrl)
{
    return describedDataset() + R"(
        ex:d dcat:distribution ex:f .
        ex:f a dcat:Distribution; dct:format type:CSV; dcat:mediaType text:csv;
            dct:license licence:CC_BY_4_0; dct:rights ex:terms;
            dcat:byteSize '9'^^xsd:nonNegativeInteger; dcat:accessURL <)"
           + accessUrl + ">; dcat:downloadURL <" + downloadUrl + "> .\n";
}

} // namespace steward::testing
