#include "core/shacl/shapes.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/iri.h"
#include "core/rdf/prefixes.h"
#include "core/rdf/xsd.h"
#include "core/shacl/pattern.h"
#include "core/shacl/rings.h"
#include "core/shacl/sh.h"
#include "core/shacl/subclasses.h"

namespace steward {
namespace {

/// The specification speaks of `true` alone, so `"1"^^xsd:boolean` switches nothing on.
bool isTrue(Term value)
{
    return value.datatype() == xsd::boolean && value.utf8() == "true";
}

qsizetype nodeKindMask(Term kind)
{
    constexpr int iri = 1 << int(Term::Kind::Iri);
    constexpr int blank = 1 << int(Term::Kind::Blank);
    constexpr int literal = 1 << int(Term::Kind::Literal);
    static const QHash<Term, int> masks{
        {sh::ns("IRI"), iri},
        {sh::ns("BlankNode"), blank},
        {sh::ns("Literal"), literal},
        {sh::ns("BlankNodeOrIRI"), blank | iri},
        {sh::ns("BlankNodeOrLiteral"), blank | literal},
        {sh::ns("IRIOrLiteral"), iri | literal},
    };
    return masks.value(kind);
}

} // namespace

class ShapeCompiler
{
public:
    explicit ShapeCompiler(Shapes &shapes)
        : m_shapes(shapes)
        , m_graph(shapes.m_graph)
    {}

    Result<> run()
    {
        findCustomParameters();
        for (const Term node : m_graph.subjects()) {
            if (isDeclaredShape(node))
                shapeFor(node);
        }
        // Compiling a shape appends those that it refers to, which a range-for would miss.
        for (size_t index = 0; index < m_shapes.m_shapes.size() && !m_error; ++index)
            compile(m_shapes.m_shapes[index]);
        if (m_error)
            return *m_error;
        return markRings(m_shapes.m_shapes);
    }

private:
    void findCustomParameters()
    {
        for (const Term component : m_graph.subjects(rdf::type, sh::ns("ConstraintComponent"))) {
            for (const Term parameter : m_graph.objects(component, sh::ns("parameter"))) {
                const Term property = m_graph.object(parameter, sh::path);
                if (sh::ns.nameOf(property).empty())
                    m_unsupportedParameters.insert(property);
            }
        }
    }

    bool isDeclaredShape(Term node) const
    {
        return std::ranges::any_of(
                   m_graph.outgoing(node),
                   [](const Graph::Property &property) {
                       return sh::ns.nameOf(property.predicate).starts_with("target");
                   })
               || m_classes.isInstance(node, sh::nodeShape)
               || m_classes.isInstance(node, sh::propertyShape);
    }

    Shape *shapeFor(Term node)
    {
        Shape *&shape = m_shapes.m_byNode[node];
        if (!shape)
            shape = &m_shapes.m_shapes.emplace_back(Shape{.node = node});
        return shape;
    }

    void compile(Shape &shape)
    {
        const Term node = shape.node;
        const Graph::Terms paths = m_graph.objects(node, sh::path);
        if (!paths.empty()) {
            shape.path = Path::parse(m_graph, paths.front());
            if (!shape.path || paths.size() > 1)
                refuse(node, sh::path, paths.back());
        }
        shape.isDeactivated = isTrue(m_graph.object(node, sh::deactivated));
        if (shape.isDeactivated)
            return;

        shape.targets = {toList(m_graph.objects(node, sh::targetNode)),
                         toList(m_graph.objects(node, sh::targetClass)),
                         toList(m_graph.objects(node, sh::targetSubjectsOf)),
                         toList(m_graph.objects(node, sh::targetObjectsOf))};
        if (m_classes.isInstance(node, rdfs::classType) || m_classes.isInstance(node, m_owlClass))
            shape.targets.classes.append(node);
        const Term severity = m_graph.object(node, sh::severity);
        shape.severityIri = severity ? severity : sh::violation;
        shape.severity = shape.severityIri == sh::violation ? Severity::Error
                         : shape.severityIri == sh::info    ? Severity::Hint
                                                            : Severity::Warning;
        shape.messages = toList(m_graph.objects(node, sh::message));

        for (const Graph::Property &property : m_graph.outgoing(node)) {
            if (const std::optional<Component> component = componentOf(property.predicate)) {
                for (const Term value : property.values) {
                    if (!addConstraint(shape, {*component, value}))
                        refuse(node, property.predicate, value);
                }
            } else if (m_unsupportedParameters.contains(property.predicate)) {
                m_shapes.m_unsupported.append(
                    {node, Tr::tr("The shape %1 uses %2, which this program cannot run. That rule "
                                  "was not checked, so the catalogue may find more.")
                               .arg(shapeName(m_graph, node), compactName(property.predicate))});
            }
        }
    }

    /// Returns false where the parameter is malformed.
    bool addConstraint(Shape &shape, Constraint constraint)
    {
        using enum Component;
        const Term value = constraint.parameter;
        bool isValid = true;
        switch (constraint.component) {
        case Class:
        case Datatype:
        case Equals:
        case Disjoint:
        case LessThan:
        case LessThanOrEquals:
            isValid = value.isIri();
            break;
        case NodeKind:
            constraint.number = nodeKindMask(value);
            isValid = constraint.number != 0;
            break;
        case MinCount:
        case MaxCount:
        case MinLength:
        case MaxLength:
            isValid = readCount(constraint);
            break;
        case MinExclusive:
        case MinInclusive:
        case MaxExclusive:
        case MaxInclusive:
            isValid = value.isLiteral();
            break;
        case Pattern: {
            const QString flags = m_graph.object(shape.node, sh::flags).text();
            constraint.pattern = compilePattern(value.text(), flags);
            constraint.matcher = std::make_shared<PatternMatcher>(value.text(), flags);
            isValid = value.isLiteral() && constraint.pattern.isValid();
            break;
        }
        case LanguageIn:
        case In:
            isValid = readList(constraint);
            break;
        case Not:
        case Node:
        case Property:
            isValid = value.isNode();
            constraint.shapes = {shapeFor(value)};
            break;
        case And:
        case Or:
        case Xone:
            isValid = readList(constraint) && std::ranges::all_of(constraint.terms, &Term::isNode);
            for (const Term member : std::as_const(constraint.terms))
                constraint.shapes.push_back(shapeFor(member));
            break;
        case QualifiedMinCount:
        case QualifiedMaxCount:
            if (!m_graph.object(shape.node, sh::qualifiedValueShape))
                return true;
            isValid = readCount(constraint);
            readQualifiedShapes(shape.node, constraint);
            break;
        case UniqueLang:
        case Closed:
            if (!isTrue(value))
                return value.isLiteral();
            if (constraint.component == Closed)
                constraint.termSet = allowedProperties(shape.node);
            break;
        case HasValue:
            break;
        }
        shape.constraints.push_back(std::move(constraint));
        return isValid;
    }

    static bool readCount(Constraint &constraint)
    {
        bool isNumber = false;
        constraint.number = constraint.parameter.text().toLongLong(&isNumber);
        return isNumber && constraint.number >= 0 && constraint.parameter.isLiteral();
    }

    bool readList(Constraint &constraint) const
    {
        constraint.terms = m_graph.list(constraint.parameter);
        constraint.termSet = {constraint.terms.cbegin(), constraint.terms.cend()};
        return !constraint.terms.isEmpty() || constraint.parameter == rdf::nil;
    }

    void readQualifiedShapes(Term node, Constraint &constraint)
    {
        const Term own = m_graph.object(node, sh::qualifiedValueShape);
        constraint.shapes = {shapeFor(own)};
        if (!isTrue(m_graph.object(node, sh::qualifiedValueShapesDisjoint)))
            return;
        for (const Term parent : m_graph.subjects(sh::property, node)) {
            for (const Term property : m_graph.objects(parent, sh::property)) {
                const Term sibling = m_graph.object(property, sh::qualifiedValueShape);
                if (sibling && sibling != own)
                    constraint.siblings.push_back(shapeFor(sibling));
            }
        }
    }

    QSet<Term> allowedProperties(Term node) const
    {
        const QList<Term> ignored = m_graph.list(m_graph.object(node, sh::ignoredProperties));
        QSet<Term> allowed(ignored.begin(), ignored.end());
        for (const Term property : m_graph.objects(node, sh::property))
            allowed.insert(m_graph.object(property, sh::path));
        return allowed;
    }

    void refuse(Term shape, Term parameter, Term value)
    {
        const QString shown =
            value.isBlank() ? QStringLiteral("[…]") : shortened(compactName(value));
        if (!m_error) {
            m_error = Error{Tr::tr("The shape %1 is malformed: '%2' is not a valid value for %3.")
                                .arg(shapeName(m_graph, shape), shown, compactName(parameter))};
        }
    }

    Shapes &m_shapes;
    const Graph &m_graph;
    Subclasses m_classes{m_graph};
    const Term m_owlClass = Term::iri("http://www.w3.org/2002/07/owl#Class");
    QSet<Term> m_unsupportedParameters{sh::ns("sparql"), sh::ns("js"),         sh::ns("target"),
                                       sh::ns("rule"),   sh::ns("expression"), sh::ns("values")};
    std::optional<Error> m_error;
};

Result<std::shared_ptr<const Shapes>> Shapes::compile(Graph graph)
{
    auto shapes = std::make_shared<Shapes>();
    shapes->m_graph = std::move(graph);
    if (const Result<> compiled = ShapeCompiler(*shapes).run(); !compiled)
        return compiled.error();
    return std::shared_ptr<const Shapes>(shapes);
}

QString shapeName(const Graph &shapesGraph, Term shape)
{
    const Term path = shapesGraph.object(shape, sh::path);
    QSet<Term> seen;
    Term named = shape;
    while (named.isBlank() && !seen.contains(named) && !shapesGraph.incoming(named).empty()) {
        seen.insert(named);
        named = shapesGraph.incoming(named).front().values.front();
    }
    if (named.isBlank())
        named = shapesGraph.object(named, sh::targetClass);
    const QString name = named ? compactName(named) : QStringLiteral("[…]");
    return shape.isBlank() && path.isIri() ? QStringLiteral("%1 (%2)").arg(name, compactName(path))
                                           : name;
}

} // namespace steward
