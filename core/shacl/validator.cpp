#include "core/shacl/validator.h"

#include "core/rdf/namespaces.h"
#include "core/rdf/xsd.h"
#include "core/shacl/valuechecks.h"

#include <array>

namespace steward {
namespace {

/// Details multiply with each level where records or shapes share parts. Past this many, a Node
/// finding stands for its details.
constexpr qsizetype mostDetails = 1000;
constexpr int deepestDetails = 8;
/// SHACL reports a shared property shape once for each way to it, and the ways can double at each
/// level. Past this many checks of one node, each is made once.
constexpr qsizetype mostRepeatableChecks = 10'000;

} // namespace

/// One node against one shape. With a list it collects findings; without, it only decides.
class Validator::Check
{
public:
    struct Collector
    {
        QList<Finding> findings;
        /// How many more levels of Node findings get details; rings of shapes would never end.
        int detailLevels = 0;
        /// Property shapes in a ring wait here, since a long chain would overflow the stack.
        QList<NodeAndShape> waiting;
        QSet<NodeAndShape> seen;
        qsizetype propertyChecks = 0;
        /// What is left for the outermost Node finding; null while that is being sought.
        qsizetype *detailsLeft = nullptr;
        /// All Node findings into a ring share one allowance, since they lead to each other.
        qsizetype ringDetailsLeft = mostDetails;
        /// Among the values of `focus`.
        Suspects suspects;
        Term focus;
    };

    static QList<Finding> collect(Validator &validator, const NodeAndShape &start, int detailLevels,
                                  qsizetype *detailsLeft = nullptr, Suspects suspects = {})
    {
        Collector collector{.detailLevels = detailLevels,
                            .detailsLeft = detailsLeft,
                            .suspects = suspects,
                            .focus = start.node};
        if (start.shape->ring != 0)
            collector.seen.insert(start);
        Check(validator, start, &collector).run();
        while (!collector.waiting.isEmpty())
            Check(validator, collector.waiting.takeFirst(), &collector).run();
        return collector.findings;
    }

    Check(Validator &validator, const NodeAndShape &question, Collector *collector)
        : m_validator(validator)
        , m_data(validator.m_data)
        , m_focus(question.node)
        , m_shape(*question.shape)
        , m_collector(collector)
    {
        if (!m_shape.path) {
            m_values = {&m_focus, 1};
        } else if (const Term predicate = m_shape.predicate()) {
            m_values = m_data.objects(m_focus, predicate);
        } else {
            m_pathValues = m_shape.path->values(m_data, m_focus);
            m_values = {m_pathValues.constData(), size_t(m_pathValues.size())};
        }
    }
    Q_DISABLE_COPY_MOVE(Check)

    bool run()
    {
        for (const Constraint &constraint : m_shape.constraints) {
            m_constraint = &constraint;
            checkValuesTogether(constraint);
            const Suspects suspects = suspectsFor(constraint);
            for (const Term value : m_values) {
                if (!suspects.clears(value, std::ssize(m_values)))
                    checkValue(constraint, value);
            }
            // In a ring every question must be raised in one pass, or a record with many links
            // would be evaluated once for each.
            if (m_failed && !m_collector && m_shape.ring == 0)
                break;
        }
        return !m_failed;
    }

private:
    using enum Component;

    /// A value can be cleared only of findings that name it, and that depend on it alone.
    Suspects suspectsFor(const Constraint &constraint) const
    {
        if (!m_collector || !m_collector->suspects.values || m_focus != m_collector->focus
            || !m_shape.predicate())
            return {};
        constexpr std::array others{Equals, Disjoint, LessThan, LessThanOrEquals, Property, Closed};
        return std::ranges::count(others, constraint.component) > 0 ? Suspects()
                                                                    : m_collector->suspects;
    }

    bool conforms(Term node, const Shape *shape)
    {
        return m_validator.m_conformance.conforms({node, shape});
    }

    qsizetype countConforming(Term node, const std::vector<const Shape *> &shapes)
    {
        return std::ranges::count_if(shapes,
                                     [&](const Shape *each) { return conforms(node, each); });
    }

    /// Returns the finding where one was collected.
    Finding *require(bool condition, Term value = {})
    {
        if (condition)
            return nullptr;
        m_failed = true;
        if (!m_collector)
            return nullptr;
        if (m_collector->detailsLeft)
            --*m_collector->detailsLeft;
        return &m_collector->findings.emplaceBack(
            Finding{m_shape.severity, m_focus, m_shape.predicate(), value,
                    nameOf(m_constraint->component), &m_shape, m_constraint});
    }

    void checkValuesTogether(const Constraint &constraint)
    {
        switch (constraint.component) {
        case MinCount:
            require(std::ssize(m_values) >= constraint.number);
            break;
        case MaxCount:
            require(std::ssize(m_values) <= constraint.number);
            break;
        case HasValue:
            require(holds(m_values, constraint.parameter));
            break;
        case UniqueLang:
            checkUniqueLanguages();
            break;
        case Equals: {
            const QSet<Term> own(m_values.begin(), m_values.end());
            for (const Term other : m_data.objects(m_focus, constraint.parameter))
                require(own.contains(other), other);
            break;
        }
        case QualifiedMinCount:
            require(countQualified(constraint) >= constraint.number);
            break;
        case QualifiedMaxCount:
            require(countQualified(constraint) <= constraint.number);
            break;
        default:
            break;
        }
    }

    void checkValue(const Constraint &constraint, Term value)
    {
        switch (constraint.component) {
        case Class:
            require(m_validator.m_classes.isInstance(value, constraint.parameter), value);
            break;
        case Equals:
            require(m_data.contains({m_focus, constraint.parameter, value}), value);
            break;
        case Disjoint:
            require(!m_data.contains({m_focus, constraint.parameter, value}), value);
            break;
        case LessThan:
        case LessThanOrEquals:
            for (const Term other : m_data.objects(m_focus, constraint.parameter)) {
                const std::partial_ordering order = compareValues(value, other);
                require(constraint.component == LessThan ? std::is_lt(order) : std::is_lteq(order),
                        value);
            }
            break;
        case Not:
            require(countConforming(value, constraint.shapes) == 0, value);
            break;
        case And:
            require(countConforming(value, constraint.shapes) == std::ssize(constraint.shapes),
                    value);
            break;
        case Or:
            require(countConforming(value, constraint.shapes) > 0, value);
            break;
        case Xone:
            require(countConforming(value, constraint.shapes) == 1, value);
            break;
        case Node:
            checkNode(value, constraint.shapes.front());
            break;
        case Property:
            checkProperty({value, constraint.shapes.front()});
            break;
        case Closed:
            checkClosed(value, constraint.termSet);
            break;
        default:
            require(meets(value, constraint), value);
        }
    }

    void checkUniqueLanguages()
    {
        if (m_values.size() < 2)
            return;
        QHash<QString, int> counts;
        for (const Term value : m_values) {
            if (value.hasLanguage())
                require(++counts[value.language().toLower()] != 2);
        }
    }

    qsizetype countQualified(const Constraint &constraint)
    {
        return std::ranges::count_if(m_values, [&](Term value) {
            return countConforming(value, constraint.siblings) == 0
                   && conforms(value, constraint.shapes.front());
        });
    }

    void checkNode(Term value, const Shape *shape)
    {
        Finding *finding = require(conforms(value, shape), value);
        if (!finding || m_collector->detailLevels == 0)
            return;
        qsizetype ownAllowance = mostDetails;
        qsizetype *allowance = m_collector->detailsLeft;
        if (!allowance)
            allowance = shape->ring != 0 ? &m_collector->ringDetailsLeft : &ownAllowance;
        if (*allowance <= 0)
            return;
        const int levels = m_collector->detailLevels - 1;
        const QList<Finding> details =
            collect(m_validator, {value, shape}, shape->ring != 0 ? std::min(levels, 1) : levels,
                    allowance);
        finding->details.assign(details.begin(), details.end());
    }

    void checkProperty(const NodeAndShape &question)
    {
        if (!m_collector) {
            m_failed |= !conforms(question.node, question.shape);
        } else if (question.shape->ring == 0
                   && ++m_collector->propertyChecks <= mostRepeatableChecks) {
            Check(m_validator, question, m_collector).run();
        } else if (!m_collector->seen.contains(question)) {
            m_collector->seen.insert(question);
            m_collector->waiting.append(question);
        }
    }

    void checkClosed(Term value, const QSet<Term> &allowed)
    {
        for (const Triple &triple : m_data.triplesOf(value)) {
            if (Finding *finding = require(allowed.contains(triple.predicate), triple.object))
                finding->property = triple.predicate;
        }
    }

    Validator &m_validator;
    const Graph &m_data;
    const Term m_focus;
    const Shape &m_shape;
    Collector *m_collector;
    const Constraint *m_constraint = nullptr;
    QList<Term> m_pathValues;
    Graph::Terms m_values;
    bool m_failed = false;
};

Validator::Validator(const Shapes &shapes, const Graph &data, const Graph *declaredSubclasses)
    : m_data(data)
    , m_classes(data, declaredSubclasses)
    , m_conformance(
          [this](const NodeAndShape &question) { return Check(*this, question, nullptr).run(); })
{
    for (const Shape &shape : shapes.all()) {
        m_targetNodes += shape.targets.nodes;
        for (const Term node : shape.targets.nodes)
            m_byNode[node].append(&shape);
        for (const Term type : shape.targets.classes)
            m_byClass[type].append(&shape);
        for (const Term predicate : shape.targets.subjectsOf)
            m_bySubjectOf[predicate].append(&shape);
        for (const Term predicate : shape.targets.objectsOf)
            m_byObjectOf[predicate].append(&shape);
    }
}

QList<Term> Validator::candidates() const
{
    QList<Term> terms = m_data.subjects();
    QList<Term> others = m_targetNodes;
    if (!m_byObjectOf.isEmpty()) {
        for (const Term subject : std::as_const(terms)) {
            for (const Graph::Property &property : m_data.outgoing(subject)) {
                if (m_byObjectOf.contains(property.predicate))
                    std::ranges::copy(property.values, std::back_inserter(others));
            }
        }
    }
    QSet<Term> added;
    for (const Term other : std::as_const(others)) {
        if (m_data.outgoing(other).empty() && !added.contains(other)) {
            added.insert(other);
            terms.append(other);
        }
    }
    return terms;
}

QList<Finding> Validator::validate(Term focus)
{
    return validate(focus, Suspects());
}

QList<Finding> Validator::validate(Term focus, const Shape &shape)
{
    return Check::collect(*this, {focus, &shape}, deepestDetails);
}

QList<Finding> Validator::validate(Term focus, Suspects suspects)
{
    QList<Finding> findings;
    for (const Shape *shape : shapesTargeting(focus))
        findings += Check::collect(*this, {focus, shape}, deepestDetails, nullptr, suspects);
    return findings;
}

QList<Finding> Validator::validateAll()
{
    QList<Finding> findings;
    for (const Term focus : candidates())
        findings += validate(focus);
    return findings;
}

QVarLengthArray<const Shape *> Validator::shapesTargeting(Term focus) const
{
    QVarLengthArray<const Shape *> shapes;
    const auto add = [&shapes](const ShapeIndex &index, Term key) {
        const auto targeting = index.constFind(key);
        if (targeting == index.cend())
            return;
        for (const Shape *shape : *targeting) {
            if (!shapes.contains(shape))
                shapes.append(shape);
        }
    };
    add(m_byNode, focus);
    for (const Term type : m_data.objects(focus, rdf::type)) {
        for (const Term ancestor : m_classes.ancestry(type))
            add(m_byClass, ancestor);
    }
    for (const Graph::Property &property : m_data.outgoing(focus))
        add(m_bySubjectOf, property.predicate);
    for (const Graph::Property &property : m_data.incoming(focus))
        add(m_byObjectOf, property.predicate);
    return shapes;
}

} // namespace steward
