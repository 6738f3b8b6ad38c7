#include "core/rdf/rdfxmloutline.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/rdf/iri.h"
#include "core/rdf/namespaces.h"
#include "core/rdf/rdfxmlelement.h"
#include "core/rdf/xmlliteral.h"

#include <QRegularExpression>

#include <algorithm>

namespace steward {
namespace {

/// Whether an XML name will also do as a prefix or a blank node's label in Turtle.
bool suitsTurtle(const QString &name)
{
    static const QRegularExpression plain(R"(\A([a-zA-Z]([\w.-]*[\w-])?)?\z)");
    return name.contains(plain);
}

bool isCleanIri(std::string_view iri)
{
    return isAbsoluteIri(iri) && std::ranges::none_of(iri, isForbiddenInIri);
}

/// In the form in which a Layout holds them.
QByteArrayList commentLines(const QStringList &comments)
{
    static const QRegularExpression lineEnd(QStringLiteral("[\r\n]+"));
    QByteArrayList lines;
    for (const QString &comment : comments) {
        for (const QString &line : comment.trimmed().split(lineEnd))
            lines.append(("# " + line.trimmed()).trimmed().toUtf8());
    }
    return lines;
}

class RdfXmlOutliner
{
public:
    explicit RdfXmlOutliner(const QByteArray &utf8)
        : m_scanner(utf8)
    {}

    Result<RdfXmlOutline> run(std::string_view base)
    {
        write(QStringLiteral("<rdf:RDF xmlns:rdf='%1' xmlns:v='%2#'>")
                  .arg(rdf::ns("").text(), QLatin1StringView(RdfXmlOutline::skeletonIri))
                  .toUtf8());
        const Result<> read =
            m_scanner.next() == Step::Start ? readRoot({.base = std::string(base)}) : Result<>();
        write("</rdf:RDF>");
        // A tag that is not closed also upsets the grammar, and is the better thing to report.
        if (const std::optional<Error> fault = m_scanner.finish())
            return *fault;
        if (!read)
            return read.error();
        keepComments({});
        return std::move(m_outline);
    }

private:
    using Element = RdfXmlElement;
    using Step = XmlScanner::Step;

    Result<> readRoot(const Element &document)
    {
        const QXmlStreamNamespaceDeclarations declared =
            m_scanner.current().namespaceDeclarations();
        if (std::ranges::none_of(declared, [](const QXmlStreamNamespaceDeclaration &declaration) {
                return declaration.namespaceUri().toUtf8().toStdString() == rdf::ns.iri;
            })) {
            return fault(Tr::tr("This is XML, but not RDF/XML: <%1> does not declare the namespace "
                                "%2. Export the record as RDF/XML or Turtle.")
                             .arg(m_scanner.current().qualifiedName(), rdf::ns("").text()));
        }
        m_outline.layout.header = commentLines(m_scanner.takeComments());
        if (m_scanner.current().name() != u"RDF")
            return readNode(document);
        const Result<Element> root = readElement(Element::Role::Root, document);
        if (!root)
            return root.error();
        if (root->base != document.base && isCleanIri(root->base))
            m_outline.layout.base = root->base;
        return readChildren(*root, &RdfXmlOutliner::readNode);
    }

    Result<> readNode(const Element &parent)
    {
        const Result<Element> node = readElement(Element::Role::Node, parent);
        if (!node)
            return node.error();
        const QByteArray tag = nameFor(node->iri);
        m_subjects.append(nodeNamedBy(*node, "about"));
        write('<' + tag + " rdf:about='#v" + standInFor(m_subjects.last(), *node) + '\'');
        writePropertyAttributes(*node);
        write(">");
        Result<> read = readChildren(*node, &RdfXmlOutliner::readProperty);
        write("</" + tag + '>');
        if (m_subjects.size() == 1)
            keepComments(m_subjects.first());
        m_subjects.removeLast();
        return read;
    }

    Result<> readProperty(const Element &parent)
    {
        const Result<Element> property = readElement(Element::Role::Property, parent);
        if (!property)
            return property.error();
        const QByteArray tag = nameFor(property->iri);
        write('<' + tag);
        if (property->syntax.contains("ID"))
            write(" rdf:ID='v" + standInFor(iriOfId(*property), *property) + '\'');
        Result<> read = property->syntax.contains("parseType") ? readParsedValue(*property)
                        : property->namesItsValue()            ? readNamedValue(*property)
                                                               : readContent(*property);
        write("</" + tag + '>');
        return read;
    }

    Result<> readParsedValue(const Element &property)
    {
        const QString type = property.syntax["parseType"];
        if (type == u"Collection") {
            write(" rdf:parseType='Collection'>");
            return readChildren(property, &RdfXmlOutliner::readNode);
        }
        if (type == u"Resource") {
            m_subjects.append(Term::blank());
            write("><rdf:Description rdf:about='#v" + standInFor(m_subjects.last(), property)
                  + "'>");
            Result<> read = readChildren(property, &RdfXmlOutliner::readProperty);
            write("</rdf:Description>");
            m_subjects.removeLast();
            return read;
        }
        const Term literal = Term::literal(readXmlLiteral(m_scanner), rdf::xmlLiteral);
        write('>' + standInFor(literal, property));
        return {};
    }

    Result<> readNamedValue(const Element &property)
    {
        write(" rdf:resource='#v" + standInFor(nodeNamedBy(property, "resource"), property) + '\'');
        writePropertyAttributes(property);
        write(">");
        for (Step step = m_scanner.next(); step != Step::End; step = m_scanner.next()) {
            if (step == Step::Start || !isBlank(m_scanner.current().text())) {
                return fault(Tr::tr("<%1> has both a value in its attributes and one between its "
                                    "tags. Keep one of them.")
                                 .arg(property.name));
            }
        }
        return {};
    }

    /// A property's content is either text or one node.
    Result<> readContent(const Element &property)
    {
        write(">");
        QString text;
        bool hasNode = false;
        for (Step step = m_scanner.next(); step != Step::End; step = m_scanner.next()) {
            if (step == Step::Text) {
                text += m_scanner.current().text();
            } else if (std::exchange(hasNode, true)) {
                return fault(Tr::tr("<%1> holds more than one record. Give each its own <%1>.")
                                 .arg(property.name));
            } else if (!isBlank(text) || property.syntax.contains("datatype")) {
                return fault(Tr::tr("<%1> holds text, so it cannot also hold <%2>. If that is part "
                                    "of the text, write '<' as &lt;.")
                                 .arg(property.name, m_scanner.current().qualifiedName()));
            } else if (Result<> read = readNode(property); !read) {
                return read;
            }
            if (hasNode && !isBlank(text))
                return strayText(property);
        }
        if (!hasNode)
            write(standInFor(literalOf(property, text), property));
        return {};
    }

    Result<> readChildren(const Element &parent,
                          Result<> (RdfXmlOutliner::*readChild)(const Element &))
    {
        for (Step step = m_scanner.next(); step != Step::End; step = m_scanner.next()) {
            if (step == Step::Start) {
                if (Result<> read = (this->*readChild)(parent); !read)
                    return read;
            } else if (!isBlank(m_scanner.current().text())) {
                return strayText(parent);
            }
        }
        return {};
    }

    Result<Element> readElement(Element::Role role, const Element &parent)
    {
        keepPrefixes();
        Result<Element> element = Element::read(m_scanner.current(), role, parent);
        if (!element)
            return fault(element.error().text);
        element->offset = m_scanner.offset();
        return element;
    }

    void keepComments(Term record)
    {
        for (const QByteArray &line : commentLines(m_scanner.takeComments()))
            m_outline.layout.comments.append({record, line});
    }

    void keepPrefixes()
    {
        const QXmlStreamNamespaceDeclarations declared =
            m_scanner.current().namespaceDeclarations();
        for (const QXmlStreamNamespaceDeclaration &declaration : declared) {
            const QString name = declaration.prefix().toString();
            const Prefix prefix{name.toStdString(),
                                declaration.namespaceUri().toUtf8().toStdString()};
            if (suitsTurtle(name) && isCleanIri(prefix.iri)
                && namespaceOf(prefix.name, m_outline.layout.prefixes).empty())
                m_outline.layout.prefixes.append(prefix);
        }
    }

    void writePropertyAttributes(const Element &element)
    {
        for (const auto &[property, text] : element.properties) {
            const Term value = property == rdf::type ? reference(text, element)
                                                     : Term::tagged(text, element.language);
            write(' ' + nameFor(property) + "='" + standInFor(value, element) + '\'');
        }
    }

    Term nodeNamedBy(const Element &element, const QString &iriAttribute)
    {
        if (element.syntax.contains(iriAttribute))
            return reference(element.syntax[iriAttribute], element);
        if (iriAttribute == u"about" && element.syntax.contains("ID"))
            return iriOfId(element);
        const QString label = element.syntax.value("nodeID");
        if (label.isEmpty())
            return Term::blank();
        Term &blank = m_blanks[label];
        if (!blank)
            blank = Term::blank(suitsTurtle(label) ? label.toStdString() : std::string());
        return blank;
    }

    Term literalOf(const Element &property, const QString &text)
    {
        if (!property.syntax.contains("datatype"))
            return Term::tagged(text, property.language);
        const Term literal = Term::literal(text, reference(property.syntax["datatype"], property));
        if (literal.datatype() == xsd::string)
            m_outline.layout.explicitStrings.insert({m_subjects.last(), property.iri, literal});
        return literal;
    }

    static Term reference(const QString &text, const Element &element)
    {
        return Term::iri(resolveIri(element.base, text.toStdString()));
    }

    static Term iriOfId(const Element &element)
    {
        return reference(u'#' + element.syntax["ID"], element);
    }

    static bool isBlank(QStringView text) { return text.trimmed().isEmpty(); }

    QByteArray standInFor(Term term, const Element &element)
    {
        m_outline.values.append({term, element.offset});
        return QByteArray::number(m_outline.values.size() - 1);
    }

    QByteArray nameFor(Term iri)
    {
        QByteArray &name = m_names[iri];
        if (name.isEmpty()) {
            name = isRdfXmlSyntax(iri) ? "rdf:" + localName(iri).toUtf8()
                                       : "v:v" + standInFor(iri, {});
        }
        return name;
    }

    void write(const QByteArray &xml) { m_outline.skeleton += xml; }

    Error fault(const QString &cause) const { return m_scanner.errorAt(m_scanner.offset(), cause); }

    Error strayText(const Element &parent) const
    {
        return fault(
            Tr::tr("The text '%1' in <%2> belongs to no field. Move or remove it.")
                .arg(shortened(m_scanner.current().text().trimmed().toString()), parent.name));
    }

    XmlScanner m_scanner;
    RdfXmlOutline m_outline;
    QList<Term> m_subjects; ///< Of the nodes that are open.
    QHash<Term, QByteArray> m_names;
    QHash<QString, Term> m_blanks;
};

} // namespace

Result<RdfXmlOutline> outlineRdfXml(const QByteArray &utf8, std::string_view base)
{
    return RdfXmlOutliner(utf8).run(base);
}

} // namespace steward
