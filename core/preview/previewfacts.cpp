#include "core/preview/previewfacts.h"

#include "core/base/tr.h"
#include "core/profile/annotations.h"
#include "core/profile/typedtext.h"
#include "core/rdf/namespaces.h"

#include <QLocale>

#include <limits>

namespace steward {
namespace {

constexpr int deepestPreviewedPart = 2;

QString cutShort(const QString &text)
{
    constexpr qsizetype longest = 10'000;
    return text.size() > longest ? text.left(longest) + u'…' : text;
}

/// A record may have a field that the profile gives only to another class, such as a licence.
Field fieldElsewhere(const Profile &profile, Term property)
{
    for (const RecordClass *recordClass : profile.classes()) {
        if (const Field *field = recordClass->field(property)) {
            Field borrowed = *field;
            borrowed.properties = {property};
            return borrowed;
        }
    }
    Field unknown = Field::unknown(property);
    unknown.label = labelFromIri(property);
    unknown.groupOrder = std::numeric_limits<double>::max();
    return unknown;
}

QString literalWords(const Field &field, Term value)
{
    bool isWhole = false;
    const qint64 bytes = value.text().toLongLong(&isWhole);
    if (field.editor == Editor::ByteSize && isWhole && bytes >= 0)
        return QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat);
    return cutShort(choiceText(field, value));
}

} // namespace

QStringList textsIn(const PreviewFact &fact)
{
    QStringList texts;
    for (const PreviewValue &value : fact.values)
        texts.append(value.text);
    return texts;
}

PreviewValue addressValue(Term address)
{
    const QString text = address.text();
    return {cutShort(text.startsWith(u"mailto:") ? text.mid(7) : text), text};
}

PreviewFacts::PreviewFacts(const Records &records, Term node, int depth)
    : m_records(records)
    , m_node(node)
    , m_depth(depth)
{
    const RecordClass *recordClass = records.classOf(node);
    if (recordClass) {
        for (const Field &field : recordClass->fields) {
            if (field.countOn(records.graph(), node) > 0)
                m_fields.append(field);
        }
    }
    for (const Graph::Property &filled : records.graph().outgoing(node)) {
        if (filled.predicate != rdf::type && !(recordClass && recordClass->field(filled.predicate)))
            m_fields.append(fieldElsewhere(records.profile(), filled.predicate));
    }
}

QString PreviewFacts::takeTitle()
{
    if (const RecordClass *recordClass = m_records.classOf(m_node)) {
        for (const Term property : recordClass->titleProperties) {
            if (!takeFields(property).isEmpty() && !recordClass->joinsTitle)
                break;
        }
    }
    return m_records.titleOf(m_node);
}

PreviewFact PreviewFacts::take(const char *property)
{
    const QList<Field> taken = takeFields(expandName(property));
    return taken.isEmpty() ? PreviewFact() : factOf(taken.first());
}

QList<Term> PreviewFacts::takeNodes(const char *property)
{
    const QList<Field> taken = takeFields(expandName(property));
    return taken.isEmpty() ? QList<Term>() : shownValues(taken.first());
}

QList<PreviewFact> PreviewFacts::takeRest()
{
    std::ranges::stable_sort(m_fields, {}, &Field::groupOrder);
    QList<PreviewFact> facts;
    for (const Field &field : std::exchange(m_fields, {}))
        facts.append(factOf(field));
    return facts;
}

QList<Field> PreviewFacts::takeFields(Term property)
{
    const auto found = std::ranges::find_if(
        m_fields, [property](const Field &field) { return field.properties.contains(property); });
    if (found == m_fields.end())
        return {};
    return {m_fields.takeAt(found - m_fields.begin())};
}

/// Of text in several languages, only that in the best of them.
QList<Term> PreviewFacts::shownValues(const Field &field) const
{
    QList<Term> values;
    QList<Term> translated;
    for (const Triple &triple : field.triplesOn(m_records.graph(), m_node)) {
        values.append(triple.object);
        if (triple.object.hasLanguage())
            translated.append(triple.object);
    }
    const auto baseOf = [](Term text) { return text.language().section(u'-', 0, 0).toLower(); };
    if (!translated.isEmpty()) {
        const QString best = baseOf(preferredText({translated.data(), size_t(translated.size())}));
        values.removeIf([&](Term value) { return value.hasLanguage() && baseOf(value) != best; });
    }
    return values;
}

PreviewFact PreviewFacts::factOf(const Field &field) const
{
    PreviewFact fact{field.label, {}, field.group};
    const QList<Term> values = shownValues(field);
    for (const Term value : values.mid(0, mostPreviewedValues))
        fact.values.append(wordsFor(field, value));
    if (const qsizetype more = values.size() - fact.values.size(); more > 0)
        fact.values.append({Tr::tr("and %1 more").arg(QLocale().toString(more))});
    return fact;
}

PreviewValue PreviewFacts::wordsFor(const Field &field, Term value) const
{
    if (const Concept *choice = field.conceptOf(value)) {
        const bool isWorthReading = field.property() == expandName("dct:license");
        return {choice->label(), isWorthReading ? value.text() : QString()};
    }
    if (value.isLiteral() && field.editor == Editor::Email && suitsField(field, value)
        && !value.text().startsWith(u"mailto:"))
        return {cutShort(value.text()), "mailto:" + value.text()};
    if (value.isLiteral())
        return value.datatype() == xsd::anyURI ? addressValue(value)
                                               : PreviewValue{literalWords(field, value)};
    if (field.editor == Editor::Url && value.isIri())
        return addressValue(value);
    return wordsForPart(value);
}

/// By its name, or else by what it holds: "Start date: 1 January 2019; End date: …".
PreviewValue PreviewFacts::wordsForPart(Term part) const
{
    const RecordClass *recordClass = m_records.classOf(part);
    const bool isDetailed = recordClass && recordClass->role == Role::Part;
    const QString title = m_records.titleOf(part);
    if (!title.isEmpty() && !isDetailed)
        return {title, m_records.graph().object(part, expandName("foaf:homepage")).text()};
    QStringList lines;
    if (m_depth < deepestPreviewedPart) {
        for (const PreviewFact &fact : PreviewFacts(m_records, part, m_depth + 1).takeRest())
            lines.append(Tr::tr("%1: %2").arg(fact.label, textsIn(fact).join(", ")));
    }
    if (!lines.isEmpty())
        return {cutShort(lines.join(u'\n'))};
    return part.isIri() && title.isEmpty() ? addressValue(part)
                                           : PreviewValue{m_records.nameOf(part)};
}

} // namespace steward
