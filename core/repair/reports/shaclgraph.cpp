#include "core/rdf/iri.h"
#include "core/rdf/rdffile.h"
#include "core/rdf/rdfxmlreader.h"
#include "core/repair/reports/reportforms.h"
#include "core/shacl/sh.h"

namespace steward {
namespace {

/// Bounds the search for the start and the end of pasted Turtle.
constexpr int mostTrimmings = 6;

ReportedTerm resultPathOf(const Graph &graph, Term result)
{
    const Term node = graph.object(result, sh::ns("resultPath"));
    if (!node.isBlank())
        return ReportedTerm::of(node);
    const std::optional<Path> path = Path::parse(graph, node);
    return path ? ReportedTerm{ReportedTerm::Kind::Text, path->toSparql()} : ReportedTerm();
}

ForeignFinding findingOfResult(const Graph &graph, Term result)
{
    const auto part = [&](std::string_view name) { return graph.object(result, sh::ns(name)); };
    QStringList messages;
    for (const Term message : graph.objects(result, sh::ns("resultMessage")))
        messages.append(message.text());
    const Term shape = part("sourceShape");
    return {.severity = severityNamed(part("resultSeverity").text()),
            .focus = ReportedTerm::of(part("focusNode")),
            .path = resultPathOf(graph, result),
            .value = ReportedTerm::of(part("value")),
            .constraint =
                localName(part("sourceConstraintComponent")).remove("ConstraintComponent"),
            .shape = shape.isIri() ? shape.text() : QString(),
            .message = messages.join(" / ")};
}

ReportReading reportInGraph(const Graph &graph)
{
    const Term conforms = sh::ns("conforms");
    const Term focusNode = sh::ns("focusNode");
    const Term detail = sh::ns("detail");
    ForeignReport report;
    Term verdict;
    for (const Term node : graph.subjects()) {
        if (const Term stated = graph.object(node, conforms))
            verdict = stated;
        if (!graph.object(node, focusNode))
            continue;
        ForeignFinding finding = findingOfResult(graph, node);
        // A detail without a field has no place of its own; its outer finding stands for it.
        if (finding.path.isSpelledOut() || graph.subjects(detail, node).empty())
            report.findings.append(std::move(finding));
    }
    if (!report.findings.isEmpty() || verdict.utf8() == "true" || verdict.utf8() == "1")
        return report;
    return verdict ? ReportReading(reasonlessReportError()) : std::nullopt;
}

/// Trimming stray lines must never cost a finding.
bool holdsResult(QStringView text)
{
    return text.contains(u":focusNode") || text.contains(u"#focusNode");
}

/// Where the last line that ends a statement ends, before line number `line`.
qsizetype endOfStatementBefore(QStringView text, int line)
{
    qsizetype end = 0;
    qsizetype position = 0;
    for (const QStringView current : text.tokenize(u'\n')) {
        if (--line <= 0)
            break;
        position += current.size() + 1;
        if (current.trimmed().endsWith(u'.'))
            end = position;
    }
    return std::min(end, text.size());
}

ReportReading reportAtStartOf(QStringView text)
{
    for (int attempt = 0; attempt < mostTrimmings && !text.isEmpty(); ++attempt) {
        const Result<ParsedRdf> parsed = readTurtle(text.toUtf8());
        if (parsed)
            return reportInGraph(parsed->graph);
        const qsizetype end = endOfStatementBefore(text, parsed.error().line);
        if (holdsResult(text.sliced(end)))
            break;
        text.truncate(end);
    }
    return std::nullopt;
}

ReportReading reportInTurtle(const QString &text)
{
    static const QRegularExpression start(
        R"(@prefix\s|@base\s|^[ \t]*+(?:PREFIX\s|BASE\s|_:|\[[\]\s<]|<\w+:[^\s>]*+>\s++[<a]))",
        QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption);
    QRegularExpressionMatchIterator starts = start.globalMatch(text);
    for (int attempt = 0; attempt < mostTrimmings && starts.hasNext(); ++attempt) {
        const qsizetype position = starts.next().capturedStart();
        if (holdsResult(QStringView(text).first(position)))
            break;
        if (ReportReading reading = reportAtStartOf(QStringView(text).sliced(position)))
            return reading;
    }
    return std::nullopt;
}

ReportReading reportInRdfXml(const QString &text)
{
    static const QRegularExpression root(R"(<((?:\w++:)?RDF)\s)");
    const QRegularExpressionMatch opening = root.match(text);
    const QString closing = "</" + opening.captured(1) + '>';
    const qsizetype end = text.lastIndexOf(closing);
    if (!opening.hasMatch() || end < opening.capturedStart())
        return std::nullopt;
    // The XML declaration is left out, since the encoding that it names has been undone.
    const qsizetype doctype = text.lastIndexOf("<!DOCTYPE", opening.capturedStart());
    const qsizetype start = doctype >= 0 ? doctype : opening.capturedStart();
    const Result<ParsedRdf> parsed = readRdfXml((text.mid(start, end - start) + closing).toUtf8());
    return parsed ? reportInGraph(parsed->graph) : std::nullopt;
}

} // namespace

ReportReading readShaclGraph(const QString &text)
{
    if (!holdsResult(text) && !text.contains(u"ValidationReport") && !text.contains(u"conforms"))
        return std::nullopt;
    if (ReportReading reading = reportInRdfXml(text))
        return reading;
    if (ReportReading reading = reportInTurtle(text))
        return reading;
    const bool isJsonLd = text.contains(u"\"@type\"") || text.contains(u"\"@id\"");
    if (!isJsonLd && (holdsResult(text) || text.contains(u"ValidationReport")))
        return damagedReportError();
    return std::nullopt;
}

} // namespace steward
