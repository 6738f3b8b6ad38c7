#pragma once

#include "core/rdf/term.h"

#include <QString>

namespace steward::testing {

/// A record of the bundled example.
inline Term inExample(const QString &name)
{
    return Term::iri("https://example.org/sleep-cohort/" + name);
}

} // namespace steward::testing
