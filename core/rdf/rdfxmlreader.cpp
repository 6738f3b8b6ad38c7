#include "core/rdf/rdfxmlreader.h"

#include "core/rdf/raptor.h"
#include "core/rdf/rdfxmloutline.h"
#include "core/rdf/sizelimit.h"
#include "core/rdf/xmltext.h"

namespace steward {
namespace {

/// Puts the real values back into the statements that Raptor finds in a skeleton.
class StandInResolver
{
public:
    explicit StandInResolver(const QList<RdfXmlOutline::Value> &values)
        : m_values(values)
    {}

    void add(RaptorTerm subjectTerm, RaptorTerm predicateTerm, RaptorTerm objectTerm)
    {
        const auto [subject, subjectOffset] = valueOf(subjectTerm);
        const auto [object, objectOffset] = valueOf(objectTerm);
        // Class names and the cells of a list have no place of their own.
        if (objectOffset != 0 || subjectOffset != 0)
            lastOffset = objectOffset != 0 ? objectOffset : subjectOffset;
        triples.append({subject, valueOf(predicateTerm).term, object});
        places.append({subjectOffset != 0 ? subjectOffset : lastOffset, lastOffset});
    }

    QList<Triple> triples;
    QList<TurtleOutline::Statement> places;
    quint32 lastOffset = 0;

private:
    RdfXmlOutline::Value valueOf(RaptorTerm term)
    {
        if (term.kind == RaptorTerm::Kind::Blank) {
            Term &blank = m_blanks[QByteArrayView(term.text).toByteArray()];
            if (!blank)
                blank = Term::blank();
            return {blank, 0};
        }
        if (term.kind == RaptorTerm::Kind::Iri
            && !term.text.starts_with(RdfXmlOutline::skeletonIri))
            return {Term::iri(term.text), 0};
        const size_t digits = term.text.find_last_not_of("0123456789") + 1;
        return m_values.value(QByteArrayView(term.text.substr(digits)).toLongLong());
    }

    const QList<RdfXmlOutline::Value> &m_values;
    QHash<QByteArray, Term> m_blanks;
};

} // namespace

Result<ParsedRdf> readRdfXml(const QByteArray &bytes, std::string_view base)
{
    if (const Result<> size = checkRdfSize(bytes.size()); !size)
        return size.error();
    const Result<DecodedText> decoded = decodeXml(bytes);
    if (!decoded)
        return decoded.error();
    const QByteArray &text = decoded->utf8;
    Result<RdfXmlOutline> outline = outlineRdfXml(text, base);
    if (!outline)
        return outline.error();

    StandInResolver resolver(outline->values);
    const Result<> read = parseWithRaptor(outline->skeleton, RdfXmlOutline::skeletonIri,
                                          std::bind_front(&StandInResolver::add, &resolver));
    if (!read)
        return errorAt(text.toStdString(), resolver.lastOffset, read.error().text);

    ParsedRdf parsed;
    for (const Triple &triple : std::as_const(resolver.triples))
        parsed.graph.add(triple);
    parsed.layout = std::move(outline->layout);
    parsed.sourceMap = SourceMap(text, std::move(resolver.triples), std::move(resolver.places));
    if (!decoded->notice.isEmpty())
        parsed.notices.append(decoded->notice);
    return parsed;
}

} // namespace steward
