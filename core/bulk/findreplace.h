#pragma once

#include "core/profile/records.h"

namespace steward {

struct ReplaceRequest
{
    QString sought; ///< Plain text; no sign in it has a special meaning.
    QString replacement;
    Term property;       ///< None for all fields.
    QList<Term> records; ///< With their parts. Empty for all.
    bool matchesCase = false;
    bool isWholeWords = false;
    bool includesAddresses = false;
};

struct ReplacePlan
{
    struct Step
    {
        QString record;
        QString field;
        QString before;
        QString after;
        QString caution; ///< Why the result is not valid, or why the value stays as it is.
    };

    Edit edit;
    QList<Step> steps;
    qsizetype changed = 0;
    qsizetype cautions = 0;
};

/// Values keep their language and datatype, and one that becomes empty is removed. The address of
/// a record changes only together with the links to it, and never into that of another record.
ReplacePlan planReplace(const Records &records, const ReplaceRequest &request);

} // namespace steward
