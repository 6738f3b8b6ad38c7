#include "tests/support/randomedits.h"

#include "core/document/recordedits.h"
#include "core/rdf/namespaces.h"
#include "tests/support/records.h"

namespace steward::testing {
namespace {

const QByteArrayList subjectSpellings{"ex:a", "ex:b", "<https://example.org/c>", "_:b1", "_:node1"};
const QByteArrayList propertySpellings{"dct:title",         "dcat:keyword", "dct:publisher",
                                       "dcat:distribution", "foaf:name",    "dcat:contactPoint",
                                       "dct:issued",        "ex:p"};
const QByteArrayList classSpellings{"dcat:Dataset", "dcat:Distribution", "foaf:Agent",
                                    "vcard:Kind"};
const QByteArrayList literalSpellings{"'a # b'",
                                      "'Hart'@nl",
                                      "1",
                                      "-2.50",
                                      "1e3",
                                      "true",
                                      "'2024-03-15'^^xsd:date",
                                      "''",
                                      "'s'^^xsd:string",
                                      "'''two\nlines .'''",
                                      R"('"quoted" \\ ""')",
                                      R"('\r\n\u0001é')"};

} // namespace

RandomEdits::RandomEdits(quint32 seed)
    : m_random(seed)
    , m_lineEnd(seed % 3 == 0 ? "\r\n" : "\n")
{}

QByteArray RandomEdits::text()
{
    QByteArray body;
    for (int count = m_random.bounded(6); count > 0; --count) {
        body += gap();
        if (oneIn(8))
            body += '[' + gap() + fields(1) + ']' + (oneIn(2) ? gap() + fields(1) : "");
        else
            body += (oneIn(8) ? pick(QByteArrayList{"[]", "( 1 [ ex:p 2 ] )", "()"})
                              : pick(subjectSpellings))
                    + gap() + fields(0);
        body += '.';
    }
    return withPrefixes(body + (oneIn(3) ? "" : gap()));
}

QByteArray RandomEdits::gap()
{
    if (oneIn(8))
        return " # comment " + QByteArray::number(++m_comments) + " ; ]" + m_lineEnd + "  ";
    return pick(QByteArrayList{" ", " ", " ", "  ", m_lineEnd, m_lineEnd + "    ",
                               m_lineEnd + m_lineEnd + '\t'});
}

QByteArray RandomEdits::fields(int depth)
{
    QByteArray text;
    for (int count = 1 + m_random.bounded(4); count > 0; --count) {
        const bool isType = oneIn(4);
        text += isType ? "a" : pick(propertySpellings);
        text += gap();
        text += isType ? pick(classSpellings) : value(depth);
        while (oneIn(3)) {
            text += oneIn(2) ? gap() + ',' : ",";
            text += oneIn(4) ? "" : gap();
            text += value(depth);
        }
        text += oneIn(3) ? "" : gap();
        while (count > 1 ? !text.trimmed().endsWith(';') || oneIn(12) : oneIn(4))
            text += oneIn(4) ? ";" : ';' + gap();
    }
    return text;
}

QByteArray RandomEdits::value(int depth)
{
    if (depth > 2 || !oneIn(4))
        return oneIn(3) ? pick(subjectSpellings) : pick(literalSpellings);
    const bool isList = oneIn(3);
    QByteArray text = isList ? "(" : "[";
    text += gap();
    for (int count = isList ? m_random.bounded(4) : 0; count > 0; --count) {
        text += value(depth + 1);
        text += gap();
    }
    return isList ? text + ')' : text + (oneIn(6) ? "" : fields(depth + 1)) + ']';
}

Term RandomEdits::anyValue(const QList<Triple> &triples)
{
    if (oneIn(3))
        return oneIn(2) ? pick(triples).object : pick(triples).subject;
    return oneIn(5) ? term(pick(classSpellings)) : term(pick(literalSpellings));
}

Term RandomEdits::anyProperty(const QList<Triple> &triples)
{
    return oneIn(2)   ? pick(triples).predicate
           : oneIn(6) ? rdf::type
                      : term(pick(propertySpellings));
}

Edit RandomEdits::edit(const Records &records)
{
    const QList<Triple> triples = records.graph().triples();
    const Term named = term("ex:new" + QByteArray::number(m_random.bounded(4)));
    if (triples.isEmpty())
        return {.added = {{named, rdf::type, term(pick(classSpellings))}}};
    const Triple old = pick(triples);
    const Term property = anyProperty(triples);
    const Term object = anyValue(triples);
    const Term part = Term::blank(oneIn(4) ? "b1" : "");
    switch (m_random.bounded(12)) {
    case 0:
        return {.removed = {old}};
    case 1:
        return withOrphansRemoved(records, {.removed = {old, pick(triples)}});
    case 2:
    case 3:
        return {{old}, {{old.subject, old.predicate, object}}};
    case 4:
        return {{old}, {{old.subject, property, old.object}}};
    case 5:
        return {{old}, {{pick(triples).subject, old.predicate, old.object}}};
    case 6:
        return {.added = {{old.subject, oneIn(2) ? old.predicate : property, object}}};
    case 7:
        return {oneIn(2) ? QList{old} : QList<Triple>(),
                {{old.subject, old.predicate, part}, {part, property, object}}};
    case 8:
        return {.added = {{oneIn(2) ? named : part, property, object}}};
    case 9:
        return replacedEverywhere(records.graph(), old.subject,
                                  oneIn(3)   ? pick(triples).subject
                                  : oneIn(4) ? part
                                             : named);
    case 10:
        return deleteRecord(records, old.subject).edit;
    default:
        return {records.graph().triplesOf(old.subject), {{old.subject, property, object}}};
    }
}

} // namespace steward::testing
