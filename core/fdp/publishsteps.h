#pragma once

#include "core/fdp/publishing.h"

namespace steward {

/// A step for each record that is to go, parents first, with its node, kind, name and key.
Result<QList<PublishPlan::Step>> stepsFor(const FdpClient &client, const Records &records,
                                          const QList<Term> &chosen);

/// The steps for every record of the file.
QList<PublishPlan::Step> stepsForAll(const FdpClient &client, const Records &records);

/// What the records of the file are on the server, as RecordBody wants it.
QHash<Term, Term> remotesOf(const QList<PublishPlan::Step> &steps,
                            const PublishingLinks::Links &links);

/// The record that a step goes under; none while that is still to be made.
Term remoteParentOf(const QList<PublishPlan::Step> &steps, const PublishPlan::Step &step);

/// A node of the file as the focus of a finding, also where it has no address.
ReportedTerm focusOn(Term node);

/// So that nobody takes it that the whole file is on the server.
QStringList namesOfRecordsLeftBehind(const QList<PublishPlan::Step> &steps, const Records &records);

} // namespace steward
