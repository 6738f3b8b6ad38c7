#include "core/profile/classbuilder.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/profile/annotations.h"
#include "core/profile/fieldbuilder.h"
#include "core/profile/shapereading.h"
#include "core/shacl/sh.h"
#include "core/shacl/subclasses.h"

namespace steward {
namespace {

class ClassBuilder
{
public:
    ClassBuilder(const Shapes &shapes, const Graph &subclasses)
        : m_shapes(shapes)
        , m_graph(shapes.graph())
        , m_subclasses(subclasses)
    {}

    std::deque<RecordClass> run(const VocabularyLibrary &vocabularies)
    {
        collectTargetedShapes();
        inheritShapes();
        for (RecordClass &recordClass : m_classes)
            describe(recordClass);

        const FieldBuilder builder({
            m_shapes,
            vocabularies,
            [this](Term iri) { return m_byIri.value(iri); },
            [this](Term shape, Term statedClass) { return classByShape(shape, statedClass); },
        });
        // Building fields can append classes, which a range-for would miss.
        for (size_t index = 0; index < m_classes.size(); ++index) // NOLINT(modernize-loop-convert)
            m_classes[index].fields = builder.fieldsOf(m_classes[index]);
        return std::move(m_classes);
    }

private:
    RecordClass &classFor(Term iri)
    {
        RecordClass *&known = m_byIri[iri];
        if (!known)
            known = &m_classes.emplace_back(RecordClass{.iri = iri});
        return *known;
    }

    void collectTargetedShapes()
    {
        for (const Shape &shape : m_shapes.all()) {
            const Targets &targets = shape.targets;
            const QList<Term> described =
                targets.classes + toList(m_graph.objects(shape.node, st("describes")));
            for (const Term type : described)
                classFor(type).shapes.push_back(&shape);
            const bool hasOtherTargets =
                !(targets.nodes + targets.subjectsOf + targets.objectsOf).isEmpty();
            if (described.isEmpty() && hasOtherTargets && !isAdvice(shape))
                m_byShape[&shape] = &m_classes.emplace_back(RecordClass{.shapes = {&shape}});

            for (const Constraint &constraint : shape.constraints) {
                if (shape.path && constraint.component == Component::Node)
                    m_nested.insert(constraint.shapes.front());
            }
        }
    }

    static bool isAdvice(const Shape &shape)
    {
        return std::ranges::none_of(propertiesOf(shape), [](const PropertyUse &use) {
            return use.shape->severity == Severity::Error;
        });
    }

    void inheritShapes()
    {
        const Subclasses tree(m_subclasses);
        const auto isKnown = [this](Term type) { return m_byIri.contains(type); };
        for (const Term type : m_subclasses.subjects()) {
            if (std::ranges::any_of(tree.ancestry(type), isKnown))
                classFor(type);
        }
        QHash<Term, std::vector<const Shape *>> ownShapes;
        for (const RecordClass &recordClass : m_classes)
            ownShapes.insert(recordClass.iri, recordClass.shapes);
        for (RecordClass &recordClass : m_classes) {
            for (const Term parent : tree.ancestry(recordClass.iri).mid(1)) {
                if (!isKnown(parent))
                    continue;
                recordClass.parents.append(parent);
                const std::vector<const Shape *> &inherited = ownShapes[parent];
                recordClass.shapes.insert(recordClass.shapes.begin(), inherited.begin(),
                                          inherited.end());
            }
        }
    }

    const RecordClass *classByShape(Term node, Term statedClass)
    {
        const Shape *shape = m_shapes.find(node);
        if (!shape)
            return nullptr;
        const Term described =
            shape->targets.classes.value(0, m_graph.object(node, st("describes")));
        if (described)
            return m_byIri.value(described);
        if (!m_byShape.contains(shape)) {
            const Constraint *required = shape->find(Component::Class);
            m_nested.insert(shape);
            RecordClass &made = m_classes.emplace_back(RecordClass{
                .iri = required ? required->parameter : statedClass, .shapes = {shape}});
            describe(made);
            m_byShape.insert(shape, &made);
        }
        return m_byShape.value(shape);
    }

    void describe(RecordClass &recordClass) const
    {
        Annotations own;
        for (const Shape *shape : recordClass.shapes) {
            const bool isInherited = std::ranges::any_of(recordClass.parents, [&](Term parent) {
                return shape->targets.classes.contains(parent);
            });
            if (!isInherited && !shape->path)
                own.addSource(m_graph, shape->node);
        }
        own.addSource(m_graph, recordClass.iri);
        own.addSource(glossary(), recordClass.iri);
        Annotations inherited = own;
        for (const Term parent : std::as_const(recordClass.parents))
            inherited.addSource(glossary(), parent);

        const QString label = own.text(rdfs::label);
        recordClass.label = capitalized(label.isEmpty() ? own.text(sh::name) : label);
        if (recordClass.label.isEmpty()) {
            const Term named = recordClass.iri ? recordClass.iri : recordClass.shapes.front()->node;
            recordClass.label = named.isIri() ? labelFromIri(named) : Tr::tr("Record");
        }
        recordClass.plural = own.text(st("plural"));
        if (recordClass.plural.isEmpty())
            recordClass.plural = recordClass.label;
        recordClass.names = own.translations(label.isEmpty() ? sh::name : rdfs::label);
        if (recordClass.names.isEmpty())
            recordClass.names = {recordClass.label};
        recordClass.names += own.translations(st("plural"));
        recordClass.help = own.text(sh::description);
        recordClass.order = inherited.number(sh::order, 1000);
        recordClass.titleProperties = inherited.all(st("titleProperty"));

        recordClass.joinsTitle = inherited.isSet(st("joinsTitle"));
        recordClass.lookUps = inherited.texts(st("lookUp"));

        const Term role = inherited.first(st("role"));
        const bool isNested = std::ranges::any_of(
            recordClass.shapes, [this](const Shape *shape) { return m_nested.contains(shape); });
        if (role == st("Shared"))
            recordClass.role = Role::Shared;
        else if (role == st("Part") || (!role && isNested))
            recordClass.role = Role::Part;
        recordClass.startsFile =
            role ? inherited.isSet(st("startsFile")) : !isNested && recordClass.iri;
    }

    const Shapes &m_shapes;
    const Graph &m_graph;
    const Graph &m_subclasses;
    std::deque<RecordClass> m_classes;
    QHash<Term, RecordClass *> m_byIri;
    QHash<const Shape *, RecordClass *> m_byShape;
    QSet<const Shape *> m_nested;
};

} // namespace

std::deque<RecordClass> buildClasses(const Shapes &shapes, const Graph &subclasses,
                                     const VocabularyLibrary &vocabularies)
{
    return ClassBuilder(shapes, subclasses).run(vocabularies);
}

} // namespace steward
