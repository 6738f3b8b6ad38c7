#pragma once

#include "core/rdf/term.h"

#include <QList>

namespace steward {

/// What typed text means for a field.
struct Reading
{
    /// What to store. Text that is not understood is kept as it was typed; empty text gives none.
    Term value;
    bool isUnderstood = false;
    /// Where the text is ambiguous, the values that it could mean.
    QList<Term> choices;
    /// What had to be supplied, such as a time of day, as a sentence.
    QString assumption;

    static Reading of(Term value) { return {value, true}; }
    /// One candidate is the value; several are choices; none is not understood.
    static Reading among(const QList<Term> &candidates)
    {
        return candidates.size() == 1 ? of(candidates.first()) : Reading{.choices = candidates};
    }
};

} // namespace steward
