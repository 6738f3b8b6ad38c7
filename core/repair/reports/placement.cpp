#include "core/repair/reports/placement.h"

#include "core/document/problems.h"
#include "core/document/wording.h"
#include "core/repair/reports/focusfinder.h"
#include "core/repair/reports/mending.h"
#include "core/repair/reports/reportedwording.h"

namespace steward {
namespace {

/// Stands for the constraint where a report gives none, or one outside SHACL Core.
constexpr QLatin1String unnamedConstraint("Reported");

class Placer
{
public:
    Placer(const Records &records, const Prefixes &prefixes)
        : m_records(records)
        , m_lookup(records, prefixes)
    {}

    QList<ReportedProblem> place(const ForeignReport &report)
    {
        const QList<QList<Term>> nodes = findFocusNodes(report, m_lookup);
        for (qsizetype index = 0; index < nodes.size(); ++index) {
            const ForeignFinding &finding = report.findings[index];
            if (nodes[index].size() == 1)
                placeAt(nodes[index].first(), finding);
            else
                listUnplaced(finding, nodes[index]);
        }
        // After the others, so that a nested finding keeps its own words from the report.
        for (const auto &[own, finding] : std::as_const(m_outerFindings))
            addConfirmed(*own, *finding);
        foldRepeats();
        rememberContent();
        return m_problems;
    }

private:
    void placeAt(Term node, const ForeignFinding &finding)
    {
        const QList<const Finding *> alike = m_lookup.ownFindingsLike(finding, node);
        if (alike.isEmpty()) {
            addUnconfirmed(node, finding);
            return;
        }
        // Findings that the report does not tell apart each take one of ours.
        const auto unused = std::ranges::find_if(
            alike, [this](const Finding *own) { return !m_used.contains(own); });
        const bool isExact = finding.value.isSpelledOut() && !finding.constraint.isEmpty();
        const Finding *own = isExact || unused == alike.end() ? alike.first() : *unused;
        m_used.insert(own);
        if (own->details.empty())
            addConfirmed(*own, finding);
        else
            m_outerFindings.append({own, &finding});
    }

    void addConfirmed(const Finding &own, const ForeignFinding &finding)
    {
        for (const Finding &inner : problemsIn({own})) {
            add({.finding = {.severity = finding.severity,
                             .focus = inner.focus,
                             .property = shownProperty(inner),
                             .value = inner.value,
                             .constraint = inner.constraint,
                             .text = problemText(m_records, inner)},
                 .isPlaced = true,
                 .original = originalText(finding),
                 .confirmedUnder = m_records.profile().label()});
        }
    }

    void addUnconfirmed(Term node, const ForeignFinding &finding)
    {
        Finding placed = translated(finding);
        placed.focus = node;
        placed.text = reportedText(finding);
        if (const Term held = m_lookup.valueOf(node, placed.property, finding.value)) {
            placed.value = held;
        } else if (finding.value.kind == ReportedTerm::Kind::Blank) {
            const QList<Term> blanks = blankValuesAt(placed);
            placed.value = blanks.size() == 1 ? blanks.first() : Term();
        }
        add({.finding = placed, .isPlaced = true, .original = originalText(finding)});
    }

    void listUnplaced(const ForeignFinding &finding, const QList<Term> &candidates)
    {
        Finding unplaced = translated(finding);
        unplaced.text = unplacedText(finding, m_records, candidates);
        add({.finding = unplaced, .original = originalText(finding), .candidates = candidates},
            finding.focus.text);
    }

    Finding translated(const ForeignFinding &finding) const
    {
        const std::optional<Component> component = reportedComponent(finding);
        const Term value = m_lookup.termOf(finding.value);
        return {.severity = finding.severity,
                .property = m_lookup.propertyOf(finding.path),
                .value = !value && finding.value.isSpelledOut() ? Term::literal(finding.value.text)
                                                                : value,
                .constraint = component ? nameOf(*component) : unnamedConstraint};
    }

    QList<Term> blankValuesAt(const Finding &finding) const
    {
        QList<Term> values = toList(m_records.graph().objects(finding.focus, finding.property));
        values.removeIf([](Term value) { return !value.isBlank(); });
        return values;
    }

    /// `reportedNode` tells apart problems that have no node of ours.
    void add(ReportedProblem problem, const QString &reportedNode = {})
    {
        const Finding &finding = problem.finding;
        const bool isAboutValue =
            !problem.confirmedUnder.isEmpty() && finding.property && finding.value;
        const std::pair mistake(Triple{finding.focus, finding.property, finding.value},
                                isAboutValue ? QString() : reportedNode + finding.text);
        if (const auto known = m_positions.constFind(mistake); known != m_positions.cend()) {
            raiseSeverity(m_problems[*known], finding.severity);
            return;
        }
        m_positions.insert(mistake, m_problems.size());
        m_problems.append(std::move(problem));
    }

    static void raiseSeverity(ReportedProblem &problem, Severity severity)
    {
        problem.finding.severity = std::min(problem.finding.severity, severity);
    }

    /// The nodes whose own problems `problem` may merely repeat.
    QList<Term> innerNodesOf(const ReportedProblem &problem) const
    {
        const Finding &finding = problem.finding;
        const bool isUnnamed = finding.constraint == unnamedConstraint;
        if (!problem.isPlaced || !problem.confirmedUnder.isEmpty()
            || (!isUnnamed && finding.constraint != nameOf(Component::Node)))
            return {};
        if (!finding.property)
            return isUnnamed ? QList<Term>() : QList<Term>{finding.focus};
        if (!finding.value)
            return blankValuesAt(finding);
        return finding.value.isNode() ? QList<Term>{finding.value} : QList<Term>();
    }

    /// Works outwards from the problems that repeat nothing, so a ring of records loses none.
    void foldRepeats()
    {
        QMultiHash<Term, qsizetype> outerProblems;
        QList<std::pair<Term, qsizetype>> causes;
        for (qsizetype index = 0; index < m_problems.size(); ++index) {
            const QList<Term> innerNodes = innerNodesOf(m_problems[index]);
            for (const Term node : innerNodes)
                outerProblems.insert(node, index);
            if (innerNodes.isEmpty() && m_problems[index].isPlaced)
                causes.append({m_problems[index].finding.focus, index});
        }
        QSet<qsizetype> folded;
        while (!causes.isEmpty()) {
            const auto [node, cause] = causes.takeFirst();
            for (const qsizetype outer : outerProblems.values(node)) {
                if (folded.contains(outer))
                    continue;
                folded.insert(outer);
                raiseSeverity(m_problems[cause], m_problems[outer].finding.severity);
                m_problems[cause].original += '\n' + m_problems[outer].original;
                causes.append({m_problems[outer].finding.focus, cause});
            }
            outerProblems.remove(node);
        }
        QList<ReportedProblem> kept;
        for (qsizetype index = 0; index < m_problems.size(); ++index) {
            if (!folded.contains(index))
                kept.append(m_problems[index]);
        }
        m_problems = kept;
    }

    void rememberContent()
    {
        // A catalogue can have thousands of problems in one field, which share one set of values.
        QHash<std::pair<Term, Term>, QSet<Term>> valuesByField;
        for (ReportedProblem &problem : m_problems) {
            const Finding &finding = problem.finding;
            QSet<Term> &values = valuesByField[{finding.focus, finding.property}];
            if (values.isEmpty())
                values = valuesAt(m_records.graph(), finding);
            problem.valuesThen = values;
            problem.detailsThen = detailsAt(m_records.graph(), finding);
        }
    }

    Records m_records;
    RecordLookup m_lookup;
    QList<ReportedProblem> m_problems;
    QHash<std::pair<Triple, QString>, qsizetype> m_positions;
    QSet<const Finding *> m_used;
    QList<std::pair<const Finding *, const ForeignFinding *>> m_outerFindings;
};

} // namespace

QList<ReportedProblem> placeReport(const ForeignReport &report, const Records &records,
                                   const Prefixes &ofTheRecord)
{
    return Placer(records, ofTheRecord).place(report);
}

} // namespace steward
