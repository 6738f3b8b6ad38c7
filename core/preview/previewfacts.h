#pragma once

#include "core/profile/records.h"

namespace steward {

/// A field with more values than this says how many it leaves out.
inline constexpr qsizetype mostPreviewedValues = 50;

struct PreviewValue
{
    QString text;
    QString address; ///< Where it leads, if anywhere. It may have any scheme.

    friend bool operator==(const PreviewValue &, const PreviewValue &) = default;
};

/// A filled field, in words.
struct PreviewFact
{
    QString label;
    QList<PreviewValue> values;
    QString group;
};

QStringList textsIn(const PreviewFact &fact);

/// An address as itself.
PreviewValue addressValue(Term address);

/// The filled fields of one node. Each can be taken once, so that a page says nothing twice.
class PreviewFacts
{
public:
    PreviewFacts(const Records &records, Term node, int depth = 0);

    /// Empty where it has none.
    QString takeTitle();
    /// By the prefixed name of the property; without values where it is not filled.
    PreviewFact take(const char *property);
    QList<Term> takeNodes(const char *property);
    /// In the order of the form's groups.
    QList<PreviewFact> takeRest();

private:
    QList<Field> takeFields(Term property);
    QList<Term> shownValues(const Field &field) const;
    PreviewFact factOf(const Field &field) const;
    PreviewValue wordsFor(const Field &field, Term value) const;
    PreviewValue wordsForPart(Term part) const;

    const Records &m_records;
    Term m_node;
    int m_depth;
    QList<Field> m_fields;
};

} // namespace steward
