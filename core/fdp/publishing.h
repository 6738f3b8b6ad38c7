#pragma once

#include "core/fdp/fdpclient.h"
#include "core/fdp/publishinglinks.h"
#include "core/profile/records.h"
#include "core/repair/reports/foreignreport.h"

namespace steward {

struct PublishChoice
{
    /// Each goes with its children. Empty: every record of a kind that the server knows.
    QList<Term> records;
    /// For records that have no parent in the file. Without it, that is the one they are under
    /// already, the one that their dct:isPartOf names, or the root.
    Term parent;
    bool asDrafts = false;
};

/// What publishing would do. Making it only reads.
struct PublishPlan
{
    struct Step
    {
        enum class Action { Create, Change, Leave };

        Action action = Action::Leave;
        bool makesPublic = false; ///< This cannot be taken back.
        QString name;             ///< "Dataset 'Sleep study'"
        /// What someone else did to it on the server, which this step would undo; else empty.
        QString conflict;
        QStringList warnings;

        Term node;
        Term remote;
        int parentStep = -1;
        Term remoteParent; ///< Where there is no parent step.
        QString typeUuid;
        QString key;       ///< In the links.
        QString formerKey; ///< Where its link was found under another.
        QString seen;      ///< A digest of what the server held.

        /// Such as "Create as a draft" or "Leave as it is".
        QString actionText() const;
    };

    QList<Step> steps; ///< Parents first.
    /// What the server's own shapes refuse. Place it with placeReport().
    ForeignReport refusals;
    /// Where the whole file was chosen: the names of the records that the server has no place for.
    QStringList leftBehind;

    bool hasConflicts() const;
    bool makesPublic() const;
    bool hasWork() const;
};

Result<PublishPlan> planPublishing(const FdpClient &client, const Records &records,
                                   const PublishingLinks &links, const PublishChoice &choice);

struct PublishOutcome
{
    QStringList done; ///< A line for each thing that was done, with the record's IRI.
    /// Why it stopped. Publishing again goes on from there, and makes no duplicate.
    std::optional<Error> failure;
    /// Where the server refused a record: its reasons. Place it with placeReport().
    std::optional<ForeignReport> rejection;
};

/// Carries out the plan, conflicts included, and saves the links after each step. It never
/// deletes, and never changes the records. Nothing is made public until all have been stored.
PublishOutcome publish(const FdpClient &client, const Records &records, PublishingLinks &links,
                       const PublishPlan &plan);

} // namespace steward
