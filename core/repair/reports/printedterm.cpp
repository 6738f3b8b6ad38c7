#include "core/repair/reports/printedterm.h"

#include "core/rdf/prefixes.h"
#include "core/rdf/turtlereader.h"

namespace steward {
namespace {

using TermKind = ReportedTerm::Kind;

ReportedTerm qualifiedLiteral(const QString &text, const QString &language, const QString &datatype)
{
    if (datatype.isEmpty())
        return ReportedTerm::of(Term::tagged(text, language));
    const Term type = expandName(datatype);
    return type ? ReportedTerm::of(Term::literal(text, type)) : ReportedTerm{TermKind::Text, text};
}

/// Undoes the escapes in a quoted text.
Term turtleValue(const QString &spelling)
{
    const Result<ParsedRdf> parsed = readTurtle("<urn:s> <urn:p> " + spelling.toUtf8() + " .");
    return parsed ? parsed->graph.triples().value(0).object : Term();
}

std::optional<ReportedTerm> printedLiteral(const QString &printed)
{
    static const QRegularExpression pyShacl(
        "^Literal\\(\"(.*)\"(?: = .*?)?(?:, lang=([\\w-]+))?(?:, datatype=(\\S+))?\\)$",
        QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression jena(R"re(^(".*")(?:@([\w-]+)|\^\^(\S+))?$)re",
                                         QRegularExpression::DotMatchesEverythingOption);
    if (const QRegularExpressionMatch parts = pyShacl.match(printed); parts.hasMatch())
        return qualifiedLiteral(parts.captured(1), parts.captured(2), parts.captured(3));
    if (const QRegularExpressionMatch parts = jena.match(printed); parts.hasMatch()) {
        const Term unescaped = turtleValue(parts.captured(1));
        const QString text = unescaped ? unescaped.text() : parts.captured(1).sliced(1).chopped(1);
        return qualifiedLiteral(text, parts.captured(2), parts.captured(3));
    }
    return std::nullopt;
}

/// Splits at each `separator` that is outside quotes and brackets.
QStringList splitOutsideBrackets(QStringView text, QChar separator)
{
    QStringList parts{QString()};
    int depth = 0;
    bool isQuoted = false;
    for (const QChar character : text) {
        if (character == u'"')
            isQuoted = !isQuoted;
        else if (!isQuoted && QStringView(u"[(<").contains(character))
            ++depth;
        else if (!isQuoted && QStringView(u"])>").contains(character))
            --depth;
        if (character == separator && depth == 0 && !isQuoted)
            parts.append(QString());
        else
            parts.last() += character;
    }
    return parts;
}

/// Blank nodes within it are passed over: its own values tell a node apart well enough.
ReportedTerm printedBlankNode(const QString &printed)
{
    ReportedTerm node{TermKind::Blank, printed};
    for (const QString &part : splitOutsideBrackets(printed.sliced(1).chopped(1), u';')) {
        const QString statement = part.trimmed();
        const QString path = statement.section(' ', 0, 0);
        for (const QString &value : splitOutsideBrackets(statement.mid(path.size()), u',')) {
            if (path.startsWith('[') || value.trimmed().startsWith('['))
                continue;
            node.contentPaths.push_back(readPrintedTerm(path));
            node.contentValues.push_back(readPrintedTerm(value));
        }
    }
    return node;
}

} // namespace

ReportedTerm readPrintedTerm(const QString &printed)
{
    static const QRegularExpression iri("^<[^<>]*+>$");
    static const QRegularExpression name(R"(^[\w.-]*+:[^\s/|<>]*+$)");
    const QString text = printed.trimmed();
    if (text.isEmpty())
        return {};
    if (text.contains(iri))
        return ReportedTerm::of(Term::iri(text.sliced(1).chopped(1)));
    if (text.startsWith("_:"))
        return {TermKind::Blank, text};
    if (text.startsWith('[') && text.endsWith(']'))
        return printedBlankNode(text);
    if (const std::optional<ReportedTerm> literal = printedLiteral(text))
        return *literal;
    return {text.contains(name) ? TermKind::Name : TermKind::Text, text};
}

} // namespace steward
