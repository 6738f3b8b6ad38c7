#pragma once

#include "core/profile/records.h"
#include "core/shacl/finding.h"
#include "core/shacl/suspects.h"

namespace steward {

/// Warnings about slips of the pen on `node`, whether or not the profile knows the property: terms
/// that do not exist, stray spaces, empty values, incomplete addresses and a missing type.
QList<Finding> slipsOn(const Records &records, Term node, Suspects suspects = {});

/// The full IRI where `iri` is a prefixed name in angle brackets; else no term.
Term expandedPrefixedName(const Records &records, Term iri);

/// The keywords in a value that lists several; else empty. "1,2-dichloroethane" is one.
QStringList keywordsListedIn(const QString &text);

} // namespace steward
