#include "app/cli/output.h"
#include "app/cli/serveraccess.h"
#include "core/base/tr.h"
#include "core/document/document.h"
#include "core/fdp/fetching.h"
#include "core/profile/detection.h"

namespace steward {
namespace {

/// The links that are beside `path` already stay: it may have been published to another server.
Result<PublishingLinks> linksAfterFetch(const Call &call, const QUrl &address, const QString &path,
                                        PublishingLinks fetched)
{
    Result<PublishingLinks> links = PublishingLinks::load(path);
    if (!links)
        return links;
    if (!links->notice().isEmpty())
        call.console.note(links->notice());
    if (links->isEmpty()) {
        fetched.moveTo(path);
        return fetched;
    }
    const Result<FdpClient> client = FdpClient::open(address);
    if (!client)
        return client.error();
    const PublishingLinks::Links added = fetched.on(client->root());
    for (const auto &[local, link] : added.asKeyValueRange())
        links->set(client->root(), local, link);
    return links;
}

bool saveFetched(const Call &call, ParsedRdf content, const ProfilePointer &chosen,
                 const QString &path)
{
    const Output output(path);
    // In RDF the profile only orders the fields, so a guess is not worth a word.
    const ProfilePointer profile =
        chosen || output.isSheet() ? call.profileFor(chosen, content.graph, path)
                                   : call.library.builtIn(detectProfile(content.graph).profileId);
    Document document(profile, std::move(content));
    return output.save(call, document);
}

ExitStatus fetchToFile(const Call &call)
{
    const Result<QUrl> address = addressArgument(call.operands().first());
    if (!address)
        return call.console.fail(address.error().text);
    const QString path = call.parser.value("output");
    if (path.isEmpty())
        return call.console.fail(Tr::tr("Name the file to write with -o."));
    if (const Result<> named = Output(path).checkName(); !named)
        return call.console.fail(named.error().text);
    const Result<ProfilePointer> chosen = call.chosenProfile();
    if (!chosen)
        return call.console.fail(chosen.error().text);

    Result<Fetched> fetched = fetchAddress(*address, tokenFor);
    if (!fetched)
        return call.console.fail(fetched.error().text);
    for (const QString &notice : std::as_const(fetched->content.notices))
        call.console.note(path + ": " + notice);
    const Result<PublishingLinks> links =
        fetched->links.isEmpty() ? fetched->links
                                 : linksAfterFetch(call, *address, path, fetched->links);
    if (!links)
        return call.console.fail(links.error().text);

    // The links go last: beside older records, they would pass those off as up to date.
    if (!saveFetched(call, std::move(fetched->content), *chosen, path))
        return ExitStatus::Failed;
    const Result<> saved = links->isEmpty() ? Result<>() : links->save();
    return saved ? ExitStatus::Done : call.console.fail(saved.error().text);
}

} // namespace

Command fetchCommand()
{
    const QList<QCommandLineOption> own{{{"o", "output"}, Tr::tr("The file to write."), "OUT"}};
    return {"fetch",
            "URL -o OUT",
            Tr::tr("Saves a FAIR Data Point's record with its children, or other RDF on the web."),
            1,
            1,
            ruleOptions() + own,
            fetchToFile};
}

} // namespace steward
