#pragma once

#include "core/profile/records.h"

namespace steward {

// The edits behind the commands on whole records. None of them changes the graph itself.

struct NewRecord
{
    Term node;
    Edit edit;
};

struct Deletion
{
    Edit edit;
    qsizetype otherRecords = 0; ///< How many go with it, as a dataset's distributions do.
};

/// A new IRI, in the namespace of the file's records where they have one. The class may be null.
Term mintIri(const Records &records, const RecordClass *recordClass);
/// A record and all that exists only as a part of it.
QList<Term> withParts(const Records &records, Term record);
/// Whether `value` is a page to visit, even where a record has the same address.
bool namesWebPage(Term property, Term value);
/// Whether `node` is an IRI of which the graph says more than what class it is of.
bool isDescribedAddress(const Graph &graph, Term node);

/// The type and default values of a new node of a class.
QList<Triple> startingTriples(const RecordClass &recordClass, Term node);

/// A record with a new IRI. With `near`, it is put in the closest record that can contain it, at
/// or above that one; failing that, in the file's only such record.
NewRecord addRecord(const Records &records, const RecordClass &recordClass, Term near = {});
/// A copy with parts and distributions of its own, in the same containers as the original.
NewRecord duplicateRecord(const Records &records, Term record);
/// Removes a record, the links to it, and what existed only as a part of it.
Deletion deleteRecord(const Records &records, Term record);
/// Gives a record the typed IRI, and makes the links to it follow.
Result<NewRecord> renameRecord(const Records &records, Term record, const QString &typedIri);

/// Puts one node in the place of another, as a subject and in the links to it.
Edit replacedEverywhere(const Graph &graph, Term from, Term to);

/// `edit`, also removing the blank nodes that it leaves without any use. A dataset or the like is
/// only unlinked.
Edit withOrphansRemoved(const Records &records, Edit edit);

/// The link by which addRecord() would put `node` in a record at or above `near`; an empty edit
/// where there is no such record.
Edit placedNear(const Records &records, const RecordClass &recordClass, Term node, Term near);

/// The links by which other records contain this one.
QList<Triple> containersOf(const Records &records, Term record);

} // namespace steward
