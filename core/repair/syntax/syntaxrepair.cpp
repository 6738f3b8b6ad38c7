#include "core/repair/syntax/syntaxrepair.h"

#include "core/rdf/sizelimit.h"
#include "core/rdf/turtlereader.h"
#include "core/repair/syntax/grammarmender.h"
#include "core/repair/syntax/prefixmender.h"
#include "core/repair/syntax/tokenmender.h"

namespace steward {

SyntaxRepair repairSyntax(const QByteArray &utf8)
{
    if (const Result<> size = checkRdfSize(utf8.size()); !size)
        return {.faults = {{size.error()}}, .text = utf8};
    if (readTurtle(utf8))
        return {.text = utf8, .parses = true};

    syntax::RepairLog log({utf8.constData(), size_t(utf8.size())});
    const syntax::Pieces pieces(log.text(), syntax::mendTokens(log));
    syntax::mendGrammar(pieces, log);
    syntax::mendPrefixes(pieces, log);

    SyntaxRepair repair{.text = log.repairedText()};
    if (!log.hasUnrepaired()) {
        const Result<ParsedRdf> verdict = readTurtle(repair.text);
        repair.parses = bool(verdict);
        if (!verdict)
            log.reportInRepaired(verdict.error(), repair.text);
    }
    repair.faults = log.faults();
    return repair;
}

} // namespace steward
