#pragma once

#include "core/rdf/term.h"

#include <string>

namespace steward {

/// The common start of a family of IRIs: `xsd::ns("date")` is xsd:date.
struct Namespace
{
    std::string_view iri;

    Term operator()(std::string_view name) const
    {
        return Term::iri(std::string(iri).append(name));
    }

    /// What follows the namespace in `term`; empty where it is not in this namespace.
    std::string_view nameOf(Term term) const
    {
        const bool inside = term.isIri() && term.utf8().starts_with(iri);
        return inside ? term.utf8().substr(iri.size()) : std::string_view();
    }
};

namespace rdf {
inline constexpr Namespace ns{"http://www.w3.org/1999/02/22-rdf-syntax-ns#"};
inline const Term type = ns("type");
inline const Term first = ns("first");
inline const Term rest = ns("rest");
inline const Term nil = ns("nil");
inline const Term langString = ns("langString");
inline const Term xmlLiteral = ns("XMLLiteral");
} // namespace rdf

namespace rdfs {
inline constexpr Namespace ns{"http://www.w3.org/2000/01/rdf-schema#"};
inline const Term classType = ns("Class");
inline const Term label = ns("label");
inline const Term comment = ns("comment");
inline const Term subClassOf = ns("subClassOf");
} // namespace rdfs

namespace xsd {
inline constexpr Namespace ns{"http://www.w3.org/2001/XMLSchema#"};
inline const Term string = ns("string");
inline const Term boolean = ns("boolean");
inline const Term integer = ns("integer");
inline const Term decimal = ns("decimal");
inline const Term doubleType = ns("double");
inline const Term floatType = ns("float");
inline const Term date = ns("date");
inline const Term dateTime = ns("dateTime");
inline const Term dateTimeStamp = ns("dateTimeStamp");
inline const Term gYear = ns("gYear");
inline const Term gYearMonth = ns("gYearMonth");
inline const Term duration = ns("duration");
inline const Term anyURI = ns("anyURI");
inline const Term hexBinary = ns("hexBinary");
} // namespace xsd

} // namespace steward
