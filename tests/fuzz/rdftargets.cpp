#include "core/rdf/rdffile.h"
#include "core/rdf/rdfxmlreader.h"
#include "core/repair/syntax/syntaxrepair.h"
#include "tests/fuzz/targets.h"

namespace steward::fuzzing {
namespace {

Result<> checkFault(const Error &fault, const QByteArray &input)
{
    if (fault.text.isEmpty())
        return Error{"A refusal says why."};
    if (fault.line < 0 || fault.line > input.count('\n') + input.count('\r') + 1)
        return Error{"A fault is on a line of the text: " + fault.describedAt({})};
    return {};
}

/// serialize() reads its text back and compares the graphs, so success is a round trip.
Result<> checkParsed(const ParsedRdf &parsed)
{
    for (const Triple &triple : parsed.graph.triples()) {
        if (!triple.subject.isNode() || !triple.predicate.isIri() || !triple.object)
            return Error{"What is read is RDF."};
        if (parsed.sourceMap.lineOf(triple) < 1)
            return Error{"Every statement has a line."};
    }
    for (const RdfFormat format : {RdfFormat::Turtle, RdfFormat::NTriples}) {
        const Result<QByteArray> saved =
            serialize(parsed.graph, format, parsed.layout, {}, "http://example.org/file");
        if (!saved)
            return Error{"What is read can be saved: " + saved.error().text};
    }
    return {};
}

} // namespace

Result<> checkTurtle(const QByteArray &input)
{
    const Result<DecodedText> decoded = decodeText(input);
    if (!decoded)
        return checkFault(decoded.error(), input);
    const QByteArray &text = decoded->utf8;
    const Result<ParsedRdf> parsed = readTurtle(text);
    const SyntaxRepair repair = repairSyntax(text);
    if (parsed) {
        if (repair.text != text || !repair.parses || !repair.faults.isEmpty())
            return Error{"Valid Turtle is left as it is."};
        return checkParsed(*parsed);
    }

    if (repair.faults.isEmpty())
        return Error{"The repair finds a fault in what cannot be read."};
    for (const SyntaxFault &fault : repair.faults) {
        if (Result<> kept = checkFault(fault.error, text); !kept)
            return kept;
    }
    if (!repair.parses)
        return checkFault(parsed.error(), text);
    const Result<ParsedRdf> repaired = readTurtle(repair.text);
    return repaired ? checkParsed(*repaired) : Error{"What is called repaired can be read."};
}

Result<> checkRdfXml(const QByteArray &input)
{
    const Result<ParsedRdf> parsed = readRdfXml(input);
    return parsed ? checkParsed(*parsed) : checkFault(parsed.error(), input);
}

} // namespace steward::fuzzing
