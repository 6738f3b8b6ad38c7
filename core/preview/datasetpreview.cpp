#include "core/preview/datasetpreview.h"

#include "core/base/tr.h"
#include "core/document/recordedits.h"

namespace steward {
namespace {

PreviewCard cardOf(const Records &records, Term node)
{
    PreviewFacts facts(records, node);
    PreviewCard card{facts.takeTitle(), textsIn(facts.take("dct:description")).join("\n\n")};
    card.badges = textsIn(facts.take("dct:format"));
    card.badges += textsIn(facts.take("dcat:byteSize"));
    card.facts = facts.takeRest();
    if (card.facts.isEmpty() && card.title.isEmpty() && !node.isBlank())
        card.facts.append({Tr::tr("Address"), {addressValue(node)}});
    if (card.title.isEmpty())
        card.title = records.classOf(node) ? records.kindOf(node) : QString();
    return card;
}

QList<PreviewCard> cardsOf(const Records &records, const QList<Term> &nodes)
{
    QList<PreviewCard> cards;
    for (const Term node : nodes.mid(0, mostPreviewedValues))
        cards.append(cardOf(records, node));
    return cards;
}

/// Most profiles put the licence on the distributions, but a visitor looks for it at the top.
PreviewFact licencesOf(const Records &records, const QList<Term> &distributions)
{
    PreviewFact all;
    for (const Term distribution : distributions.mid(0, mostPreviewedValues)) {
        const PreviewFact own = PreviewFacts(records, distribution).take("dct:license");
        for (const PreviewValue &licence : own.values) {
            all.label = own.label;
            if (!all.values.contains(licence))
                all.values.append(licence);
        }
    }
    return all;
}

QList<PreviewSection> sectionsOf(const QList<PreviewFact> &facts)
{
    QList<PreviewSection> sections;
    for (const PreviewFact &fact : facts) {
        const QString heading = fact.group.isEmpty() ? Tr::tr("Other details") : fact.group;
        auto section = std::ranges::find(sections, heading, &PreviewSection::heading);
        (section == sections.end() ? sections.emplaceBack(PreviewSection{heading}) : *section)
            .facts.append(fact);
    }
    return sections;
}

} // namespace

Term previewedRecord(const Records &records, Term record)
{
    QList<Term> candidates{record};
    for (const Triple &link : containersOf(records, record))
        candidates.append(link.subject);
    for (const Term candidate : std::as_const(candidates)) {
        if (const RecordClass *own = records.classOf(candidate); own && own->startsFile)
            return candidate;
    }
    return {};
}

DatasetPreview previewOf(const Records &records, Term dataset)
{
    PreviewFacts facts(records, dataset);
    DatasetPreview preview{records.kindOf(dataset), facts.takeTitle()};
    if (preview.title.isEmpty())
        preview.title = Tr::tr("Untitled");
    preview.description = textsIn(facts.take("dct:description")).join("\n\n");
    preview.publishers = facts.take("dct:publisher").values;
    preview.themes = textsIn(facts.take("dcat:theme"));
    preview.keywords = textsIn(facts.take("dcat:keyword"));
    preview.contacts = cardsOf(records, facts.takeNodes("dcat:contactPoint"));
    const QList<Term> distributions = facts.takeNodes("dcat:distribution");
    preview.distributions = cardsOf(records, distributions);
    preview.distributionsLeftOut = distributions.size() - preview.distributions.size();

    const PreviewFact licence = facts.take("dct:license");
    preview.keyFacts = {facts.take("dct:accessRights"),
                        licence.values.isEmpty() ? licencesOf(records, distributions) : licence,
                        facts.take("dct:issued"), facts.take("dct:modified")};
    preview.keyFacts.removeIf([](const PreviewFact &fact) { return fact.values.isEmpty(); });
    preview.sections = sectionsOf(facts.takeRest());
    return preview;
}

} // namespace steward
