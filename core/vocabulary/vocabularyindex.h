#pragma once

#include "core/base/result.h"
#include "core/vocabulary/irirules.h"

#include <string>

namespace steward {

/// All that is known of a list before its table is read.
struct VocabularyDescription
{
    QString id;
    QString english;
    QString dutch;
    std::string namespaceIri;
    QString credit;
    QString download; ///< The publisher's address for it, where that is known.
    IriRules rules;

    /// The name in the display language, else in English.
    QString label() const;
};

/// Reads an index.json as docs/vocabularies.md describes it.
Result<QList<VocabularyDescription>> readVocabularyIndex(const QByteArray &json);

} // namespace steward
