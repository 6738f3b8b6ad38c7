#pragma once

#include "core/document/recordedits.h"
#include "core/rdf/namespaces.h"

namespace steward {

/// In a template, the addresses that stand for new ones.
inline constexpr Namespace templatePlaceholders{"urn:dcat-steward:template:"};

/// A record or an agent with its parts, to be used again in any file.
struct RecordTemplate
{
    Graph graph;
    Term record;

    /// Null where the profile has no such kind of record.
    const RecordClass *classIn(const Profile &profile) const;
    /// Whether the record could be a value of `field`.
    bool suits(const Field &field, const Profile &profile) const;
};

/// Whether one record of this class serves many others, as an agent does, rather than being copied.
bool isSharedClass(const RecordClass *recordClass);

/// `record` with its parts and agents, but without what must be unique. Records that stand by
/// themselves stay links, and a catalogue leaves its datasets behind.
RecordTemplate templateOf(const Records &records, Term record);

/// Brings a template's record into a file, as the value for a field. The record and its parts get
/// new addresses; an agent that the file describes already is used as it is there.
NewRecord valueFromTemplate(const Records &records, const RecordTemplate &source);
/// The same as a record of its own, placed as addRecord() would. The edit is empty for an agent
/// that is there already.
NewRecord recordFromTemplate(const Records &records, const RecordTemplate &source, Term near = {});

} // namespace steward
