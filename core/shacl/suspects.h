#pragma once

#include "core/rdf/term.h"

#include <QSet>

namespace steward {

/// In a field with very many values, those that are worth checking: the caller knows that the
/// others had no finding, and that nothing about them has changed. By default, all are.
struct Suspects
{
    static constexpr qsizetype fewestValues = 16;

    const QSet<Term> *values = nullptr;

    bool clears(Term value, qsizetype valuesInField) const
    {
        return values && valuesInField >= fewestValues && !values->contains(value);
    }
};

} // namespace steward
