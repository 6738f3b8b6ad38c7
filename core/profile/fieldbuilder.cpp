#include "core/profile/fieldbuilder.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/profile/annotations.h"
#include "core/profile/editorchoice.h"
#include "core/rdf/iri.h"
#include "core/shacl/sh.h"

namespace steward {
namespace {

constexpr double lastInOrder = 1e9;

void readCounts(Field &field, const QList<PropertyUse> &uses)
{
    std::optional<qsizetype> advisedMax;
    for (const PropertyUse &use : uses) {
        const bool binds = use.shape->severity == Severity::Error;
        if (use.isAlternative)
            continue;
        if (const Constraint *min = use.shape->find(Component::MinCount); min && min->number > 0) {
            field.min = binds ? std::max(field.min, min->number) : field.min;
            field.obligation =
                std::min(field.obligation, binds ? Obligation::Mandatory : Obligation::Recommended);
        }
        if (const Constraint *max = use.shape->find(Component::MaxCount)) {
            std::optional<qsizetype> &limit = binds ? field.max : advisedMax;
            limit = std::min(limit.value_or(max->number), max->number);
        }
    }
    if (advisedMax)
        field.max = std::min(field.max.value_or(*advisedMax), *advisedMax);
}

void readObligation(Field &field, const Annotations &notes)
{
    const Term stated = notes.first(st("obligation"));
    if (field.min > 0 || stated == st("Mandatory"))
        field.obligation = Obligation::Mandatory;
    else if (stated == st("Conditional"))
        field.obligation = Obligation::Conditional;
    else if (stated)
        field.obligation =
            stated == st("Recommended") ? Obligation::Recommended : Obligation::Optional;
    else if (notes.first(st("defaultObligation")) == st("Recommended"))
        field.obligation = Obligation::Recommended;
}

void readWords(Field &field, const Annotations &notes, const Graph &shapesGraph)
{
    field.label = capitalized(notes.text(sh::name));
    if (field.label.isEmpty())
        field.label = labelFromIri(field.property());
    field.names = notes.translations(sh::name);
    if (field.names.isEmpty())
        field.names = {field.label};
    field.help = notes.text(sh::description);
    field.example = notes.text(Term::iri("http://www.w3.org/2004/02/skos/core#example"));

    const Term group = notes.first(sh::group);
    Annotations groupNotes;
    groupNotes.addSource(shapesGraph, group);
    groupNotes.addSource(glossary(), group);
    field.group = groupNotes.text(rdfs::label);
    if (field.group.isEmpty())
        field.group = group.isIri() ? labelFromIri(group) : Tr::tr("More details");
    field.groupOrder = groupNotes.number(sh::order, lastInOrder);
    field.groupKey = groupNotes.translations(rdfs::label)
                         .value(0, group.isIri() ? field.group : QStringLiteral("More details"));
}

void addImportedLists(Field &field, const VocabularyLibrary &library)
{
    for (const QString &id : library.listsFor(field.property())) {
        // Where the profile names no list, the steward's own is a help and not a rule.
        field.isOpenList |= field.vocabularies.isEmpty();
        if (auto vocabulary = library.vocabulary(id))
            field.vocabularies.prepend(std::move(vocabulary));
    }
}

/// Each of the labels finds the choice, whichever is shown.
void nameChoice(Concept &choice, Graph::Terms labels)
{
    if (labels.empty())
        return;
    choice.english = stableText(labels).text();
    choice.dutch = preferredText(labels, QStringLiteral("nl")).text();
    for (const Term label : labels) {
        if (label.text() != choice.english && label.text() != choice.dutch)
            choice.otherNames.append(label.text());
    }
}

std::shared_ptr<const Vocabulary> closedListOf(const Field &field, const QList<Term> &members,
                                               const Graph &shapesGraph)
{
    QList<Concept> concepts;
    for (const Term member : members) {
        const Concept *known = field.conceptOf(member);
        Concept choice =
            known ? *known : Concept{.code = member.isIri() ? localName(member) : member.text()};
        choice.iri = member;
        choice.broader = {};
        choice.otherIris = {};
        choice.deprecated = false;
        for (const Term label :
             {rdfs::label, Term::iri("http://www.w3.org/2004/02/skos/core#prefLabel")}) {
            nameChoice(choice, shapesGraph.objects(member, label));
        }
        concepts.append(choice);
    }
    return std::make_shared<Vocabulary>(QString(), field.label, concepts);
}

} // namespace

/// All the property shapes that describe one field.
struct FieldBuilder::Draft
{
    QList<Term> properties;
    QList<PropertyUse> uses;
};

FieldBuilder::FieldBuilder(Context context)
    : m_context(std::move(context))
{}

std::vector<Field> FieldBuilder::fieldsOf(const RecordClass &recordClass) const
{
    const Graph &graph = m_context.shapes.graph();
    std::vector<Draft> drafts;
    QHash<Term, size_t> draftOf;
    for (const Shape *nodeShape : recordClass.shapes) {
        for (const PropertyUse &use : propertiesOf(*nodeShape)) {
            QList<Term> properties = editableProperties(*use.shape);
            if (properties.isEmpty() || properties.first() == rdf::type || use.shape->isDeactivated)
                continue;
            if (const Term proper = graph.object(use.shape->node, st("spellingOf")))
                properties.prepend(proper);
            const size_t index = draftOf.value(properties.first(), drafts.size());
            Draft &draft = index < drafts.size() ? drafts[index] : drafts.emplace_back();
            draft.uses.append(use);
            for (const Term property : std::as_const(properties)) {
                if (!draftOf.contains(property)) {
                    draftOf.insert(property, index);
                    draft.properties.append(property);
                }
            }
        }
    }

    const auto orderOf = [&](const Draft &draft) {
        const Term order = graph.object(draft.uses.first().shape->node, sh::order);
        return order ? order.text().toDouble() : lastInOrder;
    };
    std::ranges::stable_sort(drafts, {}, orderOf);
    std::vector<Field> fields;
    fields.reserve(drafts.size());
    for (const Draft &draft : drafts)
        fields.push_back(build(draft, recordClass));
    std::ranges::stable_sort(fields, {}, [](const Field &field) {
        const bool comesFirst = field.obligation == Obligation::Mandatory;
        return comesFirst ? std::tuple(0, 0.0, QString())
                          : std::tuple(1, field.groupOrder, field.groupKey);
    });
    return fields;
}

Field FieldBuilder::build(const Draft &draft, const RecordClass &recordClass) const
{
    const Graph &graph = m_context.shapes.graph();
    Field field{.properties = draft.properties};
    Annotations own;
    ValueRange range;
    for (const PropertyUse &use : draft.uses) {
        own.addSource(graph, use.shape->node);
        if (use.shape->severity == Severity::Error)
            range.add(*use.shape);
    }
    const QList<Term> requiredClasses = range.classes;
    const QList<Term> requiredDatatypes = range.datatypes;
    for (const PropertyUse &use : draft.uses) {
        if (use.shape->severity != Severity::Error)
            range.add(*use.shape);
    }
    Annotations notes = own;
    notes.addSource(graph, field.property());
    notes.addGlossary(field.property(), QList{recordClass.iri} + recordClass.parents);
    Annotations obligations = own;
    obligations.addSource(graph, draft.uses.first().owner->node);

    readWords(field, notes, graph);
    readCounts(field, draft.uses);
    readObligation(field, obligations);
    field.condition = own.text(st("condition"));
    field.requiredWhen = m_context.shapes.find(own.first(st("requiredWhen")));
    field.lookUps = notes.texts(st("lookUp"));
    field.fills = notes.first(st("fills"));
    field.defaults = own.all(sh::defaultValue);
    field.isUnique = notes.isSet(st("unique"));
    field.contains = notes.isSet(st("contains"));
    field.isOpenList = notes.isSet(st("openList"));
    field.valueRules = range.rules;
    field.requiredClass = requiredClasses.value(0);
    field.datatypes = requiredDatatypes.isEmpty() ? range.datatypes : requiredDatatypes;
    if (const QList<Term> stated = own.all(st("datatype")); !stated.isEmpty())
        field.datatypes = stated;
    else if (field.datatypes.isEmpty() && !range.onlyNodes())
        field.datatypes = notes.all(st("datatype"));

    // The glossary expects IRIs and links, so it has no say where this profile wants text.
    const bool wantsText = range.onlyLiterals() || !field.datatypes.isEmpty();
    const Annotations &links =
        wantsText || own.first(st("nested")) || own.first(st("linksTo")) ? own : notes;
    for (const Term id : links.all(st("vocabulary"))) {
        if (auto vocabulary = m_context.vocabularies.vocabulary(id.text()))
            field.vocabularies.append(std::move(vocabulary));
    }
    if (!wantsText)
        addImportedLists(field, m_context.vocabularies);
    if (!range.members.isEmpty())
        field.closedList = closedListOf(field, range.members, graph);

    const auto addTarget = [&field](const RecordClass *target) {
        if (target && !field.targets.contains(target))
            field.targets.append(target);
    };
    for (const Term shape : own.all(st("nested")))
        addTarget(m_context.classByShape(shape, {}));
    for (const Shape *form : range.forms) {
        // Beside a list, a shape without a class only restates the list.
        if (field.offered().isEmpty() || !form->targets.classes.isEmpty())
            addTarget(m_context.classByShape(form->node, range.classes.value(0)));
    }
    if (field.targets.isEmpty()) {
        for (const Term type : range.classes.isEmpty() ? links.all(st("linksTo")) : range.classes)
            addTarget(m_context.classByIri(type));
    } else if (own.all(st("vocabulary")).isEmpty()) {
        field.vocabularies.clear();
    }

    const Term hint = own.first(dash("editor"));
    const Term usual = glossary().object(field.property(), dash("editor"));
    // Our own editors have no DASH name, so a DASH hint does not rule them out.
    const bool isRefinement = !st.nameOf(usual).empty() && st.nameOf(hint).empty();
    chooseEditor(field, range, isRefinement ? usual : notes.first(dash("editor")));
    return field;
}

} // namespace steward
