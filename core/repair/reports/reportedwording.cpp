#include "core/repair/reports/reportedwording.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/document/wording.h"
#include "core/shacl/sh.h"

namespace steward {
namespace {

constexpr qsizetype mostNamedCandidates = 3;
constexpr qsizetype longestQuotedTerm = 200;

/// A report seldom gives a rule's parameters, so these say less than our own messages do.
QString brokenRuleText(const ForeignFinding &finding)
{
    using enum Component;
    const QString value = finding.value.isSpelledOut()
                              ? Tr::tr("'%1'").arg(shortened(finding.value.text))
                              : Tr::tr("This");
    switch (reportedComponent(finding).value_or(Not)) {
    case MinCount:
    case QualifiedMinCount:
    case HasValue:
        return Tr::tr("The other validator misses a value here.");
    case MaxCount:
    case QualifiedMaxCount:
        return Tr::tr("The other validator allows fewer values here.");
    case UniqueLang:
        return Tr::tr("The other validator allows one value for each language here.");
    case Class:
    case Datatype:
    case NodeKind:
        return Tr::tr("%1 is not the kind of value that the other validator expects.").arg(value);
    case Pattern:
        return Tr::tr("%1 is not in the form that the other validator expects.").arg(value);
    case In:
        return Tr::tr("%1 is not among the choices that the other validator allows.").arg(value);
    case Node:
        return Tr::tr("%1 has details that the other validator does not accept.").arg(value);
    case Closed:
        return Tr::tr("The other validator does not allow this field here.");
    default:
        return Tr::tr("%1 is not accepted by the other validator.").arg(value);
    }
}

} // namespace

std::optional<Component> reportedComponent(const ForeignFinding &finding)
{
    const QString parameter = finding.constraint.left(1).toLower() + finding.constraint.mid(1);
    return componentOf(sh::ns(parameter.toStdString()));
}

QString originalText(const ForeignFinding &finding)
{
    QStringList place;
    for (const ReportedTerm *part : {&finding.focus, &finding.path, &finding.value}) {
        if (part->isSpelledOut() || !part->contentPaths.empty())
            place.append(shortened(part->text, longestQuotedTerm));
    }
    const QString words =
        finding.message.isEmpty() ? finding.constraint : finding.message.simplified();
    return place.isEmpty() ? words : (words + " (" + place.join(" › ") + ')').trimmed();
}

QString reportedText(const ForeignFinding &finding)
{
    if (finding.message.isEmpty())
        return brokenRuleText(finding);
    return Tr::tr("%1 It says: %2").arg(brokenRuleText(finding), finding.message.simplified());
}

QString unplacedText(const ForeignFinding &finding, const Records &records,
                     const QList<Term> &candidates)
{
    const QString words = finding.message.isEmpty()
                              ? brokenRuleText(finding) + ' ' + originalText(finding)
                              : originalText(finding);
    if (candidates.isEmpty())
        return Tr::tr("What this is about was not found in this file. The report says: %1")
            .arg(words);
    QStringList places;
    for (const Term node : candidates.mid(0, mostNamedCandidates))
        places.append(placeText(records, {.focus = node}));
    places.removeDuplicates();
    if (candidates.size() > mostNamedCandidates)
        places.append("…");
    return Tr::tr(
               "This fits %1 places, and the report does not say which (%2). The report says: %3")
        .arg(QString::number(candidates.size()), places.join("; "), words);
}

} // namespace steward
