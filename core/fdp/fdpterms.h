#pragma once

#include "core/rdf/namespaces.h"

#include <QList>

// The terms that a FAIR Data Point gives a meaning of its own.
namespace steward::fdp {

inline constexpr Namespace ns{"https://w3id.org/fdp/fdp-o#"};
inline constexpr Namespace dct{"http://purl.org/dc/terms/"};
inline constexpr Namespace dcat{"http://www.w3.org/ns/dcat#"};
inline constexpr Namespace ldp{"http://www.w3.org/ns/ldp#"};
inline constexpr Namespace sio{"http://semanticscience.org/resource/"};

inline const Term title = dct("title");
inline const Term identifier = dct("identifier");
inline const Term isPartOf = dct("isPartOf");
inline const Term licence = dct("license");
inline const Term language = dct("language");
inline const Term accessRights = dct("accessRights");
inline const Term catalogue = dcat("Catalog");
/// A catalogue's own values for these are overwritten.
inline const QList<Term> overwrittenOnCatalogues{dct("issued"), dct("modified"),
                                                 dcat("themeTaxonomy")};

} // namespace steward::fdp
