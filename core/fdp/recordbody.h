#pragma once

#include "core/fdp/fdpclient.h"
#include "core/profile/records.h"

namespace steward {

/// One record as a FAIR Data Point must be sent it: called `<>`, with its parts and one parent,
/// and without its children.
struct RecordBody
{
    /// `remotes` has every record of the file that is, or will be, one on the server; its value is
    /// empty where that is still to be made. `records` gives the warnings their fields' names.
    RecordBody(const Graph &file, Term record, const FdpType &type, Term parent,
               const QHash<Term, Term> &remotes, const Records *records = nullptr);

    static Term self() { return Term::iri(""); }
    /// With `childLinks`, which an update must repeat or the children are orphaned.
    QByteArray turtle(const QList<Triple> &childLinks = {}) const;

    Graph graph; ///< Its blank nodes are those of the file.
    /// What the server will add, leave out or stumble over.
    QStringList warnings;
    /// The links that cannot be sent, since they lead to no record that goes to this server.
    QList<Triple> leftOut;
    /// Whether it refers to a record that is still to be made, and must be sent again after that.
    bool awaitsRecords = false;
};

/// The field's name in the form, for a warning; its prefixed name where the profile has none.
QString fieldNameOf(const Records *records, Term node, Term property);

} // namespace steward
