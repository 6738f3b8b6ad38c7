#include "app/gui/fileopening.h"

#include "core/base/progress.h"
#include "core/base/tr.h"
#include "core/profile/detection.h"
#include "core/rdf/textdecoding.h"
#include "core/repair/syntax/syntaxrepair.h"

#include <QCoreApplication>

namespace steward {

FileOpening::FileOpening(const ProfileLibrary &library, RuleChoice wanted)
    : m_library(library)
    , m_wanted(std::move(wanted))

{}

PreparedDocument FileOpening::prepare(ParsedRdf content, const QString &path) const
{
    PreparedDocument prepared = withRulesFor(content.graph);
    prepared.notices = content.notices + prepared.notices;
    prepared.document = documentForWindow(prepared.profile, std::move(content), path);
    return prepared;
}

Result<PreparedDocument> FileOpening::read(const QByteArray &bytes, const QString &source,
                                           const QString &path) const
{
    Result<ParsedRdf> parsed = readRdfContent(bytes, source);
    if (parsed)
        return prepare(std::move(*parsed), path);
    const std::optional<DecodedText> text =
        Progress::current().isCancelled() ? std::nullopt : turtleTextOf(bytes);
    if (!text)
        return parsed.error();

    // The repaired text tells the profile, also where the steward then mends it by hand.
    const Result<ParsedRdf> repaired = readTurtle(repairSyntax(text->utf8).text);
    PreparedDocument prepared = withRulesFor(repaired ? repaired->graph : Graph());
    if (!text->notice.isEmpty())
        prepared.notices.prepend(text->notice);
    prepared.document = documentForWindow(
        prepared.profile,
        {.layout = {.byteOrderMark = text->byteOrderMark}, .fileBytes = text->fileBytes}, path);
    prepared.document->apply(prepared.document->changeToText(text->utf8));
    return prepared;
}

PreparedDocument FileOpening::withRulesFor(const Graph &graph) const
{
    QStringList notices;
    if (!m_wanted.isEmpty()) {
        const Result<ProfilePointer> chosen = m_library.load(m_wanted);
        if (chosen)
            return {.profile = *chosen, .rules = m_wanted};
        notices.append(
            Tr::tr("The rules chosen for this file cannot be used. %1").arg(chosen.error().text));
    }
    const Detection detection =
        m_wanted.profileId.isEmpty() ? detectProfile(graph) : Detection{m_wanted.profileId};
    const Result<ProfilePointer> builtIn = m_library.load({detection.profileId});
    const ProfilePointer profile = builtIn ? *builtIn : m_library.builtIn({});
    notices.append(builtIn && m_wanted.profileId.isEmpty()
                       ? detectionText(detection, profile->label()) + ' '
                             + Tr::tr("Choose another under Profile.")
                       : Tr::tr("It is checked against %1.").arg(profile->label()));
    return {.profile = profile, .rules = {profile->id()}, .notices = notices};
}

std::unique_ptr<Document> documentForWindow(const ProfilePointer &profile, ParsedRdf content,
                                            const QString &path)
{
    auto document = std::make_unique<Document>(profile, std::move(content), path);
    document->moveToThread(QCoreApplication::instance()->thread());
    return document;
}

} // namespace steward
