#pragma once

#include "core/rdf/term.h"

namespace steward {

/// The IRI for a typed address, a host name, a DOI or a well-known prefixed name; else no term.
Term readWebAddress(const QString &typed);

/// The one e-mail address in `typed`, without `mailto:`; empty where there is not exactly one.
QString readEmailAddress(const QString &typed);

} // namespace steward
