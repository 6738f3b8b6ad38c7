#include "core/quality/indicators.h"

#include "core/base/tr.h"
#include "core/rdf/prefixes.h"

namespace steward {

QString dimensionText(Dimension dimension)
{
    switch (dimension) {
    case Dimension::Findability:
        return Tr::tr("Findability");
    case Dimension::Accessibility:
        return Tr::tr("Accessibility");
    case Dimension::Interoperability:
        return Tr::tr("Interoperability");
    case Dimension::Reusability:
        return Tr::tr("Reusability");
    case Dimension::Contextuality:
        return Tr::tr("Contextuality");
    }
    return {};
}

const QList<Indicator> &qualityIndicators()
{
    using enum Dimension;
    using enum Indicator::On;
    using enum Indicator::Test;
    static const QList<Indicator> table{
        {Findability, Dataset, expandName("dcat:keyword"), Present, 30,
         [] { return Tr::tr("Add keywords"); }},
        {Findability, Dataset, expandName("dcat:theme"), Present, 30,
         [] { return Tr::tr("Add a theme"); }},
        {Findability, Dataset, expandName("dct:spatial"), Present, 20,
         [] { return Tr::tr("Add the area covered"); }},
        {Findability, Dataset, expandName("dct:temporal"), Present, 20,
         [] { return Tr::tr("Add the period covered"); }},

        {Accessibility, Distribution, expandName("dcat:accessURL"), Answers, 50,
         [] { return Tr::tr("Give an access page that answers"); }},
        {Accessibility, Distribution, expandName("dcat:downloadURL"), Present, 20,
         [] { return Tr::tr("Add a download link"); }},
        {Accessibility, Distribution, expandName("dcat:downloadURL"), Answers, 30,
         [] { return Tr::tr("Give a download link that answers"); }},

        {Interoperability, Distribution, expandName("dct:format"), Present, 20,
         [] { return Tr::tr("Add the format"); }},
        {Interoperability, Distribution, expandName("dcat:mediaType"), Present, 10,
         [] { return Tr::tr("Add the media type"); }},
        {Interoperability, Distribution, expandName("dct:format"), BothListed, 10,
         [] { return Tr::tr("Choose the format and media type from their lists"); }},
        {Interoperability, Distribution, expandName("dct:format"), NonProprietary, 20,
         [] { return Tr::tr("Offer an open format, such as CSV"); }},
        {Interoperability, Distribution, expandName("dct:format"), MachineReadable, 20,
         [] { return Tr::tr("Offer a machine-readable format, such as CSV"); }},
        {Interoperability, Dataset, Term(), Conforms, 30,
         [] { return Tr::tr("Meet the rules of DCAT-AP 3"); }},

        {Reusability, Distribution, expandName("dct:license"), Present, 20,
         [] { return Tr::tr("Add a licence"); }},
        {Reusability, Distribution, expandName("dct:license"), Listed, 10,
         [] { return Tr::tr("Choose the licence from the list"); }},
        {Reusability, Dataset, expandName("dct:accessRights"), Present, 10,
         [] { return Tr::tr("Add the access rights"); }},
        {Reusability, Dataset, expandName("dct:accessRights"), Listed, 5,
         [] { return Tr::tr("Choose the access rights from the list"); }},
        {Reusability, Dataset, expandName("dcat:contactPoint"), Present, 20,
         [] { return Tr::tr("Add a contact point"); }},
        {Reusability, Dataset, expandName("dct:publisher"), Present, 10,
         [] { return Tr::tr("Add the publisher"); }},

        {Contextuality, Distribution, expandName("dct:rights"), Present, 5,
         [] { return Tr::tr("Add the terms of use"); }},
        {Contextuality, Distribution, expandName("dcat:byteSize"), Present, 5,
         [] { return Tr::tr("Add the file size"); }},
        {Contextuality, Either, expandName("dct:issued"), Present, 5,
         [] { return Tr::tr("Add the release date"); }},
        {Contextuality, Either, expandName("dct:modified"), Present, 5,
         [] { return Tr::tr("Add the date of the last change"); }},
    };
    return table;
}

} // namespace steward
