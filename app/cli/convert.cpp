#include "app/cli/command.h"
#include "core/base/tr.h"
#include "core/document/document.h"
#include "core/profile/detection.h"
#include "core/profile/records.h"
#include "core/rdf/iri.h"
#include "core/rdf/rdffile.h"

namespace steward {
namespace {

ExitStatus convert(const Call &call)
{
    const QString input = call.operands().at(0);
    const QString output = call.operands().at(1);
    const std::optional<RdfFormat> format = rdfFormatOf(output);
    if (!format)
        return call.console.fail(unknownFormatError(output).text);
    const std::string base = encodedIri(call.parser.value("base")).toStdString();
    if (call.parser.isSet("base") && !isAbsoluteIri(base))
        return call.console.fail(
            Tr::tr("The base must be a whole address, such as https://example.org/."));
    const Result<ProfilePointer> chosen = call.chosenProfile();
    if (!chosen)
        return call.console.fail(chosen.error().text);

    const Result<ParsedRdf> parsed = call.read(input, base);
    if (!parsed)
        return call.console.fail(parsed.error().describedAt(input));
    // The profile only orders the fields here, so a guess is not worth a word.
    const ProfilePointer profile =
        *chosen ? *chosen : call.library.builtIn(detectProfile(parsed->graph).profileId);
    const Records records(parsed->graph, *profile);
    const bool isTidied = call.parser.isSet("tidy");
    if (const QString warning = tidyWarning(parsed->layout); isTidied && !warning.isEmpty())
        call.console.note(input + ": " + warning);
    // The file's own text would leave relative addresses as they are.
    const bool isCompleted = !base.empty() && !parsed->layout.relativeSpellings.isEmpty();
    const Result<SavedText> text =
        isTidied || isCompleted ? tidyText(records, parsed->layout, *format, fileIri(input))
                                : textToSave(records, {sourceOf(*parsed)}, *format, fileIri(input));
    if (!text)
        return call.console.fail(text.error().text);
    for (const QString &notice : text->notices)
        call.console.note(input + ": " + notice);
    const auto isUnchanged = [&]() -> Result<> {
        const Result<QByteArray> now = isSameFile(input, output) ? readFileBytes(input) : Error();
        return now && *now != parsed->fileBytes ? Result<>(changedOnDiskError(input)) : Result<>();
    };
    const Result<> written = writeFileAtomically(output, text->bytes, {.mayReplace = isUnchanged});
    return written ? ExitStatus::Done : call.console.fail(written.error().text);
}

} // namespace

Command convertCommand()
{
    return {"convert",
            "IN OUT",
            Tr::tr("Writes a file in the format that the name OUT ends in: .ttl, .nt or .rdf."),
            2,
            2,
            ruleOptions()
                + QList<QCommandLineOption>{{"base",
                                             Tr::tr("The address against which relative addresses "
                                                    "are completed."),
                                             "IRI"},
                                            {"tidy", Tr::tr("Lay Turtle out anew.")}},
            convert};
}

} // namespace steward
