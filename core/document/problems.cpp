#include "core/document/problems.h"

#include "core/profile/shapereading.h"

namespace steward {
namespace {

struct Mistake
{
    Triple place;
    /// Tells apart mistakes that have no value or no field.
    QLatin1String constraint;
    const void *source;

    friend bool operator==(const Mistake &, const Mistake &) = default;
    friend size_t qHash(const Mistake &mistake, size_t seed = 0)
    {
        return qHash(mistake.place, seed);
    }
};

Mistake mistakeOf(const Finding &finding)
{
    const Triple place = shownPlace(finding);
    if (place.predicate && place.object)
        return {place, {}, nullptr};
    const bool isCount = finding.is(Component::MinCount) || finding.is(Component::MaxCount);
    return {place, finding.constraint, isCount && place.predicate ? nullptr : finding.rule};
}

class ProblemCollector
{
public:
    void add(const Finding &finding)
    {
        if (!finding.focus) {
            problems.append(finding);
            return;
        }
        // A value that is only text has no fields of its own to show the details at.
        const bool hasInnerFields =
            finding.value.isNode()
            && std::ranges::any_of(finding.details, [](const Finding &detail) {
                   return detail.shape->path.has_value();
               });
        const bool isInheritance = !finding.details.empty() && finding.value == finding.focus;
        if (!hasInnerFields && !isInheritance) {
            keep(finding);
            return;
        }
        for (Finding detail : finding.details) {
            // The outer finding decides the verdict, so its details are as severe as it is.
            detail.severity = finding.severity;
            add(detail);
        }
    }

    QList<Finding> problems;

private:
    void keep(const Finding &finding)
    {
        qsizetype &position =
            m_positions.try_emplace(mistakeOf(finding), problems.size()).first->second;
        if (position == problems.size())
            problems.append(finding);
        else if (finding.severity < problems[position].severity)
            problems[position] = finding;
    }

    struct Hash
    {
        size_t operator()(const Mistake &mistake) const { return qHash(mistake); }
    };
    std::unordered_map<Mistake, qsizetype, Hash> m_positions;
};

} // namespace

QList<Finding> problemsIn(const QList<Finding> &findings)
{
    ProblemCollector collector;
    for (const Finding &finding : findings)
        collector.add(finding);
    return collector.problems;
}

Term shownProperty(const Finding &finding)
{
    return finding.complexPath() ? editableProperties(*finding.shape).value(0) : finding.property;
}

Triple shownPlace(const Finding &finding)
{
    return {finding.focus, shownProperty(finding), finding.value};
}

} // namespace steward
