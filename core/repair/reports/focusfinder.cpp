#include "core/repair/reports/focusfinder.h"

#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"

namespace steward {
namespace {

/// How many blank nodes are followed up to a node with an address.
constexpr int longestBlankChain = 20;

/// The end of an address, which resolving it leaves as it is; empty where there is no such part.
QString lastStepOf(Term iri)
{
    const std::string_view text = iri.utf8();
    const std::string_view step = text.substr(text.find_last_of("/#?:") + 1);
    return step == "." || step == ".." ? QString()
                                       : QString::fromUtf8(step.data(), std::ssize(step));
}

/// One node as the report knows it, with all that the report says about it.
struct Suspect
{
    ReportedTerm name;
    QList<const ForeignFinding *> findings;
    /// The index of a finding that has it as its value.
    qsizetype mention = -1;
    std::optional<QList<Term>> nodes;

    /// Equal for suspects of which the report says the same, whatever it calls them.
    QString description() const
    {
        QStringList parts;
        for (const ForeignFinding *finding : findings) {
            const QString value = finding->value.isSpelledOut() ? finding->value.text : QString();
            parts.append(
                QStringList{finding->path.text, value, finding->constraint, finding->shape}.join(
                    ' '));
        }
        parts.sort();
        if (!name.contentPaths.empty())
            parts.append(name.text);
        return parts.join('\n');
    }
};

/// A list as a key. Thousands of suspects may share one long list, so its hash looks only at the
/// ends; and a QList compares at once with a copy that shares its data.
struct Candidates
{
    QList<Term> nodes;

    friend bool operator==(const Candidates &, const Candidates &) = default;
    friend size_t qHash(const Candidates &key, size_t seed = 0)
    {
        const qsizetype count = key.nodes.size();
        return qHashMulti(seed, count, key.nodes.value(0), key.nodes.value(count - 1));
    }
};

class FocusFinder
{
public:
    FocusFinder(const ForeignReport &report, const RecordLookup &lookup)
        : m_findings(report.findings)
        , m_lookup(lookup)
        , m_graph(lookup.records().graph())
    {
        for (const Term node : m_graph.subjects())
            (node.isBlank() ? m_blankNodes : m_namedNodes).append(node);
        for (const Term node : std::as_const(m_namedNodes)) {
            m_byLocalName[localName(node)].append(node);
            if (!isAbsoluteIri(node.utf8()))
                m_relativeNodes[lastStepOf(node)].append(node);
        }
        gatherSuspects();
    }

    QList<QList<Term>> find()
    {
        for (Suspect &suspect : m_suspects)
            identify(suspect, longestBlankChain);
        ruleOutTakenNodes();
        shareOutTwins();
        QList<QList<Term>> nodes;
        for (const size_t index : m_suspectOfFinding)
            nodes.append(m_suspects[index].nodes.value_or(QList<Term>()));
        return nodes;
    }

private:
    void gatherSuspects()
    {
        QHash<QString, size_t> byName;
        for (const ForeignFinding &finding : m_findings) {
            const size_t index = byName.value(finding.focus.text, m_suspects.size());
            if (index == m_suspects.size())
                m_suspects.push_back({finding.focus});
            if (finding.focus.kind != ReportedTerm::Kind::Absent)
                byName.insert(finding.focus.text, index);
            m_suspects[index].findings.append(&finding);
            m_suspectOfFinding.push_back(index);
        }
        for (qsizetype index = 0; index < m_findings.size(); ++index) {
            const ForeignFinding &finding = m_findings[index];
            if (finding.value.kind == ReportedTerm::Kind::Blank && finding.path.isSpelledOut()
                && byName.contains(finding.value.text))
                m_suspects[byName[finding.value.text]].mention = index;
        }
    }

    QList<Term> identify(Suspect &suspect, int stepsLeft)
    {
        if (suspect.nodes)
            return *suspect.nodes;
        const QList<Term> nodes = suspect.name.isSpelledOut() ? namedNodesFor(suspect)
                                                              : blankNodesFor(suspect, stepsLeft);
        suspect.nodes = nodes;
        return nodes;
    }

    QList<Term> namedNodesFor(const Suspect &suspect)
    {
        const Term name = m_lookup.termOf(suspect.name);
        if (name.isNode() && m_graph.mentions(name))
            return {name};
        if (suspect.name.kind == ReportedTerm::Kind::Name && !name)
            return likeliest(suspect, m_byLocalName.value(suspect.name.text.section(':', 1)), 0);
        if (!name.isIri())
            return {};
        if (const QList<Term> relative = relativeNodesFor(name); !relative.isEmpty())
            return likeliest(suspect, relative, 0);
        return renamedNodesFor(suspect, name);
    }

    /// The validator has resolved the file's relative addresses against a base that we lack.
    QList<Term> relativeNodesFor(Term name) const
    {
        QList<Term> nodes;
        QList<Term> alike = m_relativeNodes.value({});
        if (const QString step = lastStepOf(name); !step.isEmpty())
            alike += m_relativeNodes.value(step);
        for (const Term node : std::as_const(alike)) {
            if (resolved(node, name.utf8()) == name
                && (!node.utf8().empty() || name.utf8().starts_with("file:")))
                nodes.append(node);
        }
        return nodes;
    }

    /// A FAIR Data Point calls the record that it was sent `…/dataset/{uuid}`.
    QList<Term> renamedNodesFor(const Suspect &suspect, Term name)
    {
        static const QRegularExpression fresh(
            R"(([\w-]*+)[/:][[:xdigit:]]{8}(?:-[[:xdigit:]]{4}){3}-[[:xdigit:]]{12}/?$)");
        const QRegularExpressionMatch parts = fresh.match(name.text());
        if (!parts.hasMatch())
            return {};
        const QString kind = parts.captured(1).remove('-');
        const QString search = kind + '/' + suspect.description();
        if (!m_searched.contains(search))
            m_searched.insert(search, likeliestOfKind(suspect, kind));
        return m_searched.value(search);
    }

    QList<Term> likeliestOfKind(const Suspect &suspect, const QString &kind) const
    {
        QList<Term> ofThatKind;
        for (const Term node : m_namedNodes + m_blankNodes) {
            if (std::ranges::any_of(m_graph.objects(node, rdf::type), [&](Term type) {
                    return localName(type).compare(kind, Qt::CaseInsensitive) == 0;
                }))
                ofThatKind.append(node);
        }
        return ofThatKind.isEmpty() ? likeliest(suspect, m_namedNodes + m_blankNodes, strongSign)
                                    : likeliest(suspect, ofThatKind, 0);
    }

    QList<Term> blankNodesFor(const Suspect &suspect, int stepsLeft)
    {
        if (suspect.mention >= 0 && stepsLeft > 0) {
            const Term link = m_lookup.propertyOf(m_findings[suspect.mention].path);
            Suspect &holder = m_suspects[m_suspectOfFinding[suspect.mention]];
            QList<Term> linked;
            for (const Term node : identify(holder, stepsLeft - 1))
                linked += toList(m_graph.objects(node, link));
            linked.removeIf([](Term node) { return !node.isBlank(); });
            if (!linked.isEmpty())
                return likeliest(suspect, linked, 0);
        }
        const QString description = suspect.description();
        if (!m_searched.contains(description))
            m_searched.insert(description,
                              likeliest(suspect, blankNodesToSearch(suspect), weakSign));
        return m_searched.value(description);
    }

    /// The holders of the rarest value that the report gives the node; failing that, all.
    QList<Term> blankNodesToSearch(const Suspect &suspect) const
    {
        QList<Term> fewest = m_blankNodes;
        const auto narrow = [&](const ReportedTerm &path, const ReportedTerm &value) {
            QList<Term> holders = m_lookup.holdersOf(m_lookup.propertyOf(path), value);
            holders.removeIf([](Term node) { return !node.isBlank(); });
            if (!holders.isEmpty() && holders.size() < fewest.size())
                fewest = holders;
        };
        for (const ForeignFinding *finding : suspect.findings)
            narrow(finding->path, finding->value);
        for (size_t index = 0; index < suspect.name.contentPaths.size(); ++index)
            narrow(suspect.name.contentPaths[index], suspect.name.contentValues[index]);
        return fewest;
    }

    QList<Term> likeliest(const Suspect &suspect, const QList<Term> &nodes, int leastScore) const
    {
        QList<Term> best;
        QSet<Term> seen;
        for (const Term node : nodes) {
            if (seen.contains(node))
                continue;
            seen.insert(node);
            const int score = scoreOf(suspect, node);
            if (score > leastScore)
                best.clear();
            if (score >= leastScore) {
                best.append(node);
                leastScore = score;
            }
        }
        return best;
    }

    int scoreOf(const Suspect &suspect, Term node) const
    {
        int score = 0;
        for (const ForeignFinding *finding : suspect.findings)
            score += scoreOf(*finding, node);
        for (size_t index = 0; index < suspect.name.contentPaths.size(); ++index) {
            const Term property = m_lookup.propertyOf(suspect.name.contentPaths[index]);
            if (m_lookup.valueOf(node, property, suspect.name.contentValues[index]))
                score += property == rdf::type ? weakSign : strongSign;
        }
        return score;
    }

    int scoreOf(const ForeignFinding &finding, Term node) const
    {
        const Term property = m_lookup.propertyOf(finding.path);
        const int agreement = m_lookup.ownFindingsLike(finding, node).isEmpty() ? 0 : strongSign;
        if (finding.value.isSpelledOut())
            return m_lookup.valueOf(node, property, finding.value) ? strongSign + agreement : 0;
        const bool isEmpty = m_graph.objects(node, property).empty();
        const bool couldBe = finding.constraint.isEmpty()
                             || isEmpty == (finding.constraint == nameOf(Component::MinCount));
        const bool hasField = !isEmpty || (property && m_lookup.records().fieldOf(node, property));
        return agreement + (couldBe && hasField ? weakSign : 0);
    }

    /// Two labels in one report are two nodes.
    void ruleOutTakenNodes()
    {
        QSet<Term> taken;
        for (const Suspect &suspect : m_suspects) {
            if (suspect.name.kind == ReportedTerm::Kind::Blank && suspect.nodes
                && suspect.nodes->size() == 1)
                taken.insert(suspect.nodes->first());
        }
        QHash<Candidates, QList<Term>> remaining;
        for (Suspect &suspect : m_suspects) {
            if (suspect.name.kind != ReportedTerm::Kind::Blank || !suspect.nodes)
                continue;
            QList<Term> &left = remaining[{*suspect.nodes}];
            if (left.isEmpty()) {
                left = *suspect.nodes;
                left.removeIf([&](Term node) { return taken.contains(node); });
                if (left.isEmpty())
                    left = *suspect.nodes;
            }
            suspect.nodes = left;
        }
    }

    /// Where the report has the same findings on as many nodes as fit them, each node has them.
    void shareOutTwins()
    {
        QHash<std::pair<QString, Candidates>, QList<Suspect *>> twins;
        for (Suspect &suspect : m_suspects) {
            if (!suspect.name.isSpelledOut() && suspect.nodes && suspect.nodes->size() > 1)
                twins[{suspect.description(), {*suspect.nodes}}].append(&suspect);
        }
        for (const auto &[key, suspects] : twins.asKeyValueRange()) {
            if (suspects.size() != key.second.nodes.size())
                continue;
            for (qsizetype index = 0; index < suspects.size(); ++index)
                suspects[index]->nodes = QList<Term>{key.second.nodes[index]};
        }
    }

    /// The node has the field; the node has the value, or we find the same fault.
    static constexpr int weakSign = 1;
    static constexpr int strongSign = 4;

    const QList<ForeignFinding> &m_findings;
    const RecordLookup &m_lookup;
    const Graph &m_graph;
    QList<Term> m_namedNodes;
    QList<Term> m_blankNodes;
    QHash<QString, QList<Term>> m_byLocalName;
    QHash<QString, QList<Term>> m_relativeNodes; ///< By lastStepOf().
    std::vector<Suspect> m_suspects;
    std::vector<size_t> m_suspectOfFinding;
    /// Large reports say the same thing many times, and each search covers the whole file.
    QHash<QString, QList<Term>> m_searched;
};

} // namespace

QList<QList<Term>> findFocusNodes(const ForeignReport &report, const RecordLookup &lookup)
{
    return FocusFinder(report, lookup).find();
}

} // namespace steward
