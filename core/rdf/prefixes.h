#pragma once

#include "core/rdf/term.h"

#include <QList>

#include <string>

namespace steward {

struct Prefix
{
    std::string name; ///< Without the colon.
    std::string iri;
};

using Prefixes = QList<Prefix>;

/// The prefixes that the profiles use.
const Prefixes &wellKnownPrefixes();

/// Empty where `name` is not among `prefixes`.
std::string namespaceOf(std::string_view name, const Prefixes &prefixes);
/// The prefix that leaves the shortest plain name of `iri`, or null.
const Prefix *bestPrefix(std::string_view iri, const Prefixes &prefixes);

/// `dct:title`, by the file's own prefixes or the well-known ones; otherwise the whole IRI.
QString compactName(Term iri, const Prefixes &own = {});
/// The reverse of compactName. No term where `name` is neither a known prefixed name nor an IRI.
Term expandName(const QString &name, const Prefixes &own = {});

} // namespace steward
