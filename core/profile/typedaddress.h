#pragma once

#include "core/rdf/term.h"

namespace steward {

/// The IRI for a typed address, a host name, a DOI or a well-known prefixed name; else no term.
Term readWebAddress(const QString &typed);

/// "data.csv" has the form of a host name too, so an address without a scheme must show more.
bool isSurelyAnAddress(const QString &text);
/// Whether a second web address starts after a space, a comma or the like.
bool holdsSeveralAddresses(const QString &text);

/// The one e-mail address in `typed`, without `mailto:`; empty where there is not exactly one.
QString readEmailAddress(const QString &typed);

} // namespace steward
