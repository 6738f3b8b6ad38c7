#include "core/quality/scorer.h"

#include "core/document/problems.h"
#include "core/document/wording.h"
#include "core/quality/datasets.h"
#include "core/quality/filetypemarks.h"
#include "core/rdf/prefixes.h"

namespace steward {

Scorer::Scorer(const Graph &graph, const ProfileLibrary &library, CheckedLinks links)
    : m_graph(graph)
    , m_verdict(graph, library.builtIn("dcat-ap-3"))
    , m_links(std::move(links))
    , m_format(expandName("dct:format"))
    , m_mediaType(expandName("dcat:mediaType"))
{
    const auto list = [&](const char *id) { return library.vocabularies().vocabulary(id); };
    m_lists = {{m_format, {list("eu-file-type")}},
               {m_mediaType, {list("iana-media-type")}},
               {expandName("dct:license"), {list("eu-licence"), list("geonovum-licence")}},
               {expandName("dct:accessRights"), {list("eu-access-right")}}};
}

Score Scorer::score(Term dataset)
{
    const bool withLinks = areLinksChecked(dataset);
    QList<Score> candidates;
    for (const Term distribution : distributionsOf(m_graph, dataset))
        candidates.append(scoreWith(dataset, distribution, withLinks));
    if (candidates.isEmpty())
        return scoreWith(dataset, {}, withLinks);

    Score best{dataset, {}};
    for (const Dimension dimension : allDimensions) {
        // A tie goes to the best overall, so that the advice gathers on one distribution.
        const auto winner = std::ranges::max_element(candidates, {}, [&](const Score &each) {
            return std::pair(each.of(dimension).points, each.total().points);
        });
        for (const Score::Outcome &outcome : std::as_const(winner->outcomes)) {
            if (outcome.indicator->dimension == dimension)
                best.outcomes.append(outcome);
        }
    }
    return best;
}

/// A link that was added or changed since the check makes it out of date.
bool Scorer::areLinksChecked(Term dataset) const
{
    return m_links.datasets.contains(dataset)
           && std::ranges::all_of(linksOf(m_graph, dataset), [this](const QString &address) {
                  return m_links.answers.contains(address);
              });
}

Score Scorer::scoreWith(Term dataset, Term distribution, bool withLinks)
{
    using enum Score::State;
    Score result{dataset, {}};
    for (const Indicator &indicator : qualityIndicators()) {
        const Term node = indicator.on == Indicator::On::Distribution ? distribution : dataset;
        Score::State state = Missed;
        if (indicator.test == Indicator::Test::Answers && !withLinks)
            state = NotChecked;
        else if (passes(indicator, node)
                 || (indicator.on == Indicator::On::Either && passes(indicator, distribution)))
            state = Earned;
        result.outcomes.append({&indicator, state, node});
    }
    return result;
}

bool Scorer::passes(const Indicator &indicator, Term node)
{
    if (!node)
        return false;
    const Graph::Terms values = m_graph.objects(node, indicator.property);
    switch (indicator.test) {
    case Indicator::Test::Present:
        return std::ranges::any_of(
            values, [](Term value) { return value.isNode() || !value.text().trimmed().isEmpty(); });
    case Indicator::Test::Listed:
        return isListed(node, indicator.property);
    case Indicator::Test::BothListed:
        return isListed(node, m_format) && isListed(node, m_mediaType);
    case Indicator::Test::NonProprietary:
        return hasFileTypeAmong(node, fileTypeMarks().nonProprietary);
    case Indicator::Test::MachineReadable:
        return hasFileTypeAmong(node, fileTypeMarks().machineReadable);
    case Indicator::Test::Answers:
        return std::ranges::any_of(values, [this](Term value) {
            return bool(m_links.answers.value(value.text(), Error()));
        });
    case Indicator::Test::Conforms:
        return m_verdict.firstErrors(node).isEmpty();
    }
    return false;
}

bool Scorer::isListed(Term node, Term property) const
{
    const Vocabularies lists = m_lists.value(property);
    return std::ranges::any_of(m_graph.objects(node, property), [&](Term value) {
        return std::ranges::any_of(lists,
                                   [&](const auto &list) { return list->find(value) != nullptr; });
    });
}

bool Scorer::hasFileTypeAmong(Term node, const QSet<QString> &codes) const
{
    const Vocabulary &fileTypes = *m_lists.value(m_format).constFirst();
    return std::ranges::any_of(m_graph.objects(node, m_format), [&](Term value) {
        const Concept *fileType = fileTypes.find(value);
        return fileType && codes.contains(fileType->code);
    });
}

QList<Addition> Scorer::additionsTo(const Score &scored)
{
    QList<Addition> additions;
    for (const Score::Outcome &outcome : scored.outcomes) {
        if (outcome.state != Score::State::Missed)
            continue;
        const Addition next = additionFor(outcome);
        const auto same = std::ranges::find_if(additions, [&](const Addition &earlier) {
            return earlier.property == next.property && earlier.isConformance == next.isConformance;
        });
        if (same == additions.end())
            additions.append(next);
        else
            same->points += next.points;
    }
    std::ranges::stable_sort(additions, std::greater(), &Addition::points);
    return additions;
}

Addition Scorer::additionFor(const Score::Outcome &missed)
{
    const Indicator &indicator = *missed.indicator;
    Addition addition{missed.node, indicator.property, indicator.points, indicator.advice()};
    if (indicator.test == Indicator::Test::BothListed && !isListed(missed.node, m_mediaType)) {
        addition.property = m_mediaType;
    } else if (indicator.test == Indicator::Test::Answers) {
        const QString address = m_graph.object(missed.node, indicator.property).text();
        if (const Result<> answer = m_links.answers.value(address); !answer)
            addition.cause = answer.error().text;
    } else if (indicator.test == Indicator::Test::Conforms) {
        const QList<Finding> errors = m_verdict.firstErrors(missed.node);
        const Finding fault = problemsIn(errors).value(0, errors.first());
        addition.node = fault.focus;
        addition.property = shownProperty(fault);
        addition.cause = messageText(m_verdict.records(), fault);
        addition.isConformance = true;
    }
    return addition;
}

} // namespace steward
