#pragma once

#include "core/preview/previewfacts.h"

namespace steward {

/// A distribution or a contact point.
struct PreviewCard
{
    QString title;
    QString description;
    QStringList badges; ///< The format and the size.
    QList<PreviewFact> facts;
};

struct PreviewSection
{
    QString heading;
    QList<PreviewFact> facts;
};

/// What a catalogue's visitor reads about a dataset, as plain text in the display language.
struct DatasetPreview
{
    QString kind;
    QString title;
    QString description;
    QList<PreviewValue> publishers;
    QStringList themes;
    QStringList keywords;
    QList<PreviewFact> keyFacts; ///< Access, licence and dates.
    QList<PreviewCard> contacts;
    QList<PreviewCard> distributions;
    qsizetype distributionsLeftOut = 0;
    QList<PreviewSection> sections; ///< Every other field that is filled.
};

/// The record to preview for `record`: itself, or the dataset that it is a distribution of. No term
/// where it is nothing that a catalogue gives a page.
Term previewedRecord(const Records &records, Term record);

DatasetPreview previewOf(const Records &records, Term dataset);

} // namespace steward
