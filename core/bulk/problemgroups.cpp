#include "core/bulk/problemgroups.h"

#include "core/base/tr.h"
#include "core/document/wording.h"

#include <QSet>

namespace steward {
namespace {

QString countOfRecords(const Records &records, const QList<const Finding *> &problems)
{
    QSet<Term> owners;
    owners.reserve(problems.size());
    for (const Finding *problem : problems)
        owners.insert(problem->focus.isBlank() ? records.ownerOf(problem->focus) : problem->focus);
    const RecordClass *shared = records.classOf(*owners.cbegin());
    if (!shared || std::ranges::any_of(owners, [&](Term owner) {
            return records.classOf(owner) != shared;
        }))
        return owners.size() == 1 ? Tr::tr("1 record") : Tr::tr("%L1 records").arg(owners.size());
    return QStringLiteral("%L1 %2")
        .arg(owners.size())
        .arg((owners.size() == 1 ? shared->label : shared->plural).toLower());
}

} // namespace

QString ProblemGroup::title(const Records &records) const
{
    if (!knownTitle.isEmpty())
        return knownTitle;
    const Finding &first = *members.first();
    const QString field = fieldText(records, first);
    const QString count = countOfRecords(records, members);
    if (!first.focus)
        knownTitle = Tr::tr("The file as a whole");
    else if (field.isEmpty())
        knownTitle = count;
    else if (first.is(Component::MinCount))
        knownTitle = Tr::tr("%1 missing: %2").arg(field, count);
    else
        knownTitle = Tr::tr("%1: %2").arg(field, count);
    return knownTitle;
}

bool ProblemGroups::update(const QList<Finding> &problems, const QList<Finding> &hints,
                           const IsToDo &isToDo)
{
    const auto isAsItWas = [&](const ProblemGroup &group) {
        return group.key.isToDo == isToDo(*group.members.first());
    };
    if (problems.constData() == m_problems.constData() && problems.size() == m_problems.size()
        && hints == m_hints && std::ranges::all_of(m_groups, isAsItWas))
        return false;

    m_problems = problems;
    m_hints = hints;
    m_groups.clear();
    QHash<ProblemKey, qsizetype> positions;
    for (const QList<Finding> *findings : {&m_problems, &m_hints}) {
        for (const Finding &problem : *findings) {
            const ProblemKey key{problem.severity, isToDo(problem), problem.property,
                                 problem.constraint, problem.rule};
            const qsizetype position = positions.value(key, m_groups.size());
            if (position == m_groups.size()) {
                positions.insert(key, position);
                m_groups.append({key});
            }
            m_groups[position].members.append(&problem);
        }
    }
    std::ranges::stable_sort(m_groups, {}, [](const ProblemGroup &group) {
        return std::pair(group.key.severity, group.key.isToDo);
    });
    return true;
}

const ProblemGroup *ProblemGroups::find(const ProblemKey &key) const
{
    const auto found = std::ranges::find(m_groups, key, &ProblemGroup::key);
    return found == m_groups.cend() ? nullptr : &*found;
}

} // namespace steward
