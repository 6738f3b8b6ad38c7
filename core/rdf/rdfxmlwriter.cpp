#include "core/rdf/rdfxmlwriter.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/rdfxmlnames.h"
#include "core/rdf/xmltext.h"

#include <QRegularExpression>

#include <algorithm>

namespace steward {
namespace {

/// Deeper parts are written apart, so that a long chain stays within the limit on nesting.
constexpr int deepestXmlIndent = 24;

QString xmlAttribute(const QString &name, const QString &value)
{
    return QStringLiteral(" %1=\"%2\"").arg(name, escapedXmlAttribute(value));
}

const QRegularExpression &forbiddenInXml()
{
    static const QRegularExpression forbidden(R"([\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}])");
    return forbidden;
}

/// A Turtle comment as one of XML, which cannot hold two hyphens in a row.
QString xmlComment(const QByteArray &comment)
{
    static const QRegularExpression doubledHyphen(QStringLiteral("-(?=-)"));
    const QString text = QString::fromUtf8(comment).mid(1).remove(forbiddenInXml()).trimmed();
    return "<!-- " + QString(text).replace(doubledHyphen, "- ") + " -->";
}

Result<> checkFitsXml(const Triple &triple, RdfXmlNames &names)
{
    const QRegularExpression &forbidden = forbiddenInXml();
    const QString field = names.nameOf(triple.predicate);
    if (field.isEmpty()) {
        return Error{Tr::tr("RDF/XML cannot hold the field <%1>, because its address cannot be "
                            "written as an XML name. Save as Turtle (.ttl) instead.")
                         .arg(triple.predicate.text())};
    }
    const QString text = triple.object.text();
    if (const qsizetype at = text.indexOf(forbidden); at >= 0) {
        return Error{Tr::tr("RDF/XML cannot hold the invisible character %1 in the value '%2' of "
                            "%3. Remove it, or save as Turtle (.ttl) instead.")
                         .arg(QString::asprintf("U+%04X", text[at].unicode()),
                              shortened(QString(text).remove(forbidden)), field)};
    }
    return {};
}

class RdfXmlWriter
{
public:
    RdfXmlWriter(const Graph &graph, const Layout &layout, const WritingOrder &order)
        : m_graph(graph)
        , m_layout(layout)
        , m_order(order)
        , m_names(layout.prefixes)
    {
        for (const Layout::Comment &comment : layout.comments)
            m_comments[comment.subject].append(comment.text);
    }

    Result<QByteArray> run()
    {
        for (const Triple &triple : m_graph.triples()) {
            if (const Result<> fits = checkFitsXml(triple, m_names); !fits)
                return fits.error();
        }
        QList<Term> records = m_graph.subjects();
        records.removeIf([this](Term subject) { return isPart(subject); });
        // After the records come the parts that found no place: in a ring, or nested too deeply.
        for (const Term subject : m_order.sorted(records) + m_graph.subjects()) {
            if (!m_written.contains(subject)) {
                m_body += '\n';
                writeNode(subject, 1);
            }
        }
        // Comments at the end of the file, and those of records that are gone.
        for (const Layout::Comment &comment : m_layout.comments)
            writeComments(comment.subject, 1);
        return header() + m_body + "\n</rdf:RDF>\n";
    }

private:
    bool isPart(Term node) const { return node.isBlank() && m_graph.referenceCount(node) == 1; }

    QList<Triple> sortedTriplesOf(Term subject) const
    {
        QList<Triple> triples = m_graph.triplesOf(subject);
        if (m_order.rankOfProperty) {
            std::stable_sort(triples.begin(), triples.end(),
                             [&](const Triple &left, const Triple &right) {
                                 return m_order.rankOfProperty(subject, left.predicate)
                                        < m_order.rankOfProperty(subject, right.predicate);
                             });
        }
        return triples;
    }

    QByteArray header() const
    {
        QString text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
        for (const QByteArray &comment : m_layout.header)
            text += xmlComment(comment) + u'\n';
        text += "<rdf:RDF";
        for (const Prefix &prefix : m_names.declared()) {
            const std::string name = prefix.name.empty() ? "xmlns" : "xmlns:" + prefix.name;
            text +=
                "\n   "
                + xmlAttribute(QString::fromStdString(name), QString::fromStdString(prefix.iri));
        }
        return text.toUtf8() + ">\n";
    }

    void writeComments(Term subject, int depth)
    {
        for (const QByteArray &comment : m_comments.take(subject))
            writeLine(depth, xmlComment(comment));
    }

    void writeNode(Term node, int depth)
    {
        writeComments(node, depth);
        m_written.insert(node);
        QList<Triple> triples = sortedTriplesOf(node);
        const Term type = m_graph.object(node, rdf::type);
        QString tag = m_names.nameOf(type);
        if (tag.isEmpty())
            tag = "rdf:Description";
        else
            triples.removeOne(Triple{node, rdf::type, type});

        const bool needsName = node.isIri() || (depth == 1 && m_graph.referenceCount(node) > 0);
        const QString start = u'<' + tag + (needsName ? reference("rdf:about", node) : QString());
        if (triples.isEmpty()) {
            writeLine(depth, start + "/>");
            return;
        }
        writeLine(depth, start + u'>');
        for (const Triple &triple : std::as_const(triples))
            writeProperty(triple, depth + 1);
        writeLine(depth, "</" + tag + u'>');
    }

    void writeProperty(const Triple &triple, int depth)
    {
        const QString tag = m_names.nameOf(triple.predicate);
        const Term value = triple.object;
        if (value.isLiteral()) {
            writeLine(depth, QStringLiteral("<%1%2>%3</%1>")
                                 .arg(tag, qualifierOf(triple), escapedXmlText(value.text())));
        } else if (isPart(value) && !m_written.contains(value) && depth < deepestXmlIndent) {
            writeLine(depth, u'<' + tag + u'>');
            writeNode(value, depth + 1);
            writeLine(depth, "</" + tag + u'>');
        } else {
            writeLine(depth, u'<' + tag + reference("rdf:resource", value) + "/>");
        }
    }

    QString qualifierOf(const Triple &triple) const
    {
        const Term literal = triple.object;
        if (literal.hasLanguage())
            return xmlAttribute("xml:lang", literal.language());
        if (literal.datatype() == xsd::string && !m_layout.explicitStrings.contains(triple))
            return {};
        return xmlAttribute("rdf:datatype", literal.datatype().text());
    }

    QString reference(const QString &iriAttribute, Term node)
    {
        if (node.isIri())
            return xmlAttribute(iriAttribute, node.text());
        if (!m_blankNumbers.contains(node))
            m_blankNumbers.insert(node, m_blankNumbers.size() + 1);
        return xmlAttribute("rdf:nodeID", QStringLiteral("node%1").arg(m_blankNumbers[node]));
    }

    void writeLine(int depth, const QString &xml)
    {
        m_body.append(2 * depth, ' ').append(xml.toUtf8()).append('\n');
    }

    const Graph &m_graph;
    const Layout &m_layout;
    const WritingOrder &m_order;
    RdfXmlNames m_names;
    QHash<Term, QByteArrayList> m_comments;
    QSet<Term> m_written;
    QHash<Term, qsizetype> m_blankNumbers;
    QByteArray m_body;
};

} // namespace

Result<QByteArray> writeRdfXml(const Graph &graph, const Layout &layout, const WritingOrder &order)
{
    return RdfXmlWriter(graph, layout, order).run();
}

} // namespace steward
