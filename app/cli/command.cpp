#include "app/cli/command.h"

#include "core/base/tr.h"
#include "core/document/document.h"
#include "core/profile/detection.h"
#include "core/rdf/rdffile.h"

namespace steward {

RuleChoice Call::ruleChoice() const
{
    return {parser.value("profile"), parser.values("shapes")};
}

Result<ProfilePointer> Call::chosenProfile() const
{
    return ruleChoice().isEmpty() ? ProfilePointer() : library.load(ruleChoice());
}

ProfilePointer Call::profileFor(const ProfilePointer &chosen, const Graph &graph,
                                const QString &path) const
{
    if (chosen)
        return chosen;
    const Detection detection = detectProfile(graph);
    ProfilePointer profile = library.builtIn(detection.profileId);
    console.note(path + ": " + detectionText(detection, profile->label()) + ' '
                 + Tr::tr("Use --profile to choose another than %1.").arg(profile->id()));
    return profile;
}

Result<QString> Call::format(const QStringList &known) const
{
    const QString chosen = parser.isSet("format") ? parser.value("format") : known.first();
    if (!known.contains(chosen))
        return Error{
            Tr::tr("There is no format '%1'. Choose from: %2.").arg(chosen, known.join(", "))};
    return chosen;
}

Result<ParsedRdf> Call::read(const QString &path, std::string_view base) const
{
    Result<ParsedRdf> parsed = readRdfFile(path, base);
    for (const QString &notice : parsed ? parsed->notices : QStringList())
        console.note(Error{notice}.describedAt(path));
    return parsed;
}

bool Call::save(Document &document, const QString &path) const
{
    const Result<> saved = document.save(path);
    if (!saved)
        console.note(saved.error().text);
    for (const QString &notice : saved ? document.savingNotices() : QStringList())
        console.note(path + ": " + notice);
    return bool(saved);
}

QList<QCommandLineOption> ruleOptions()
{
    return {
        {"profile", Tr::tr("The profile to work by; the command 'profiles' lists them."), "ID"},
        {"shapes",
         Tr::tr("A SHACL file; may be repeated. Alone it gives all the rules, and with --profile "
                "it extends the profile."),
         "FILE"},
    };
}

QCommandLineOption formatOption(const QStringList &formats)
{
    return {"format", Tr::tr("How to print the result: %1.").arg(formats.join(", ")), "FORMAT"};
}

} // namespace steward
