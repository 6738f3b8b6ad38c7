#pragma once

#include "core/fdp/fdpclient.h"
#include "core/fdp/publishinglinks.h"
#include "core/rdf/turtlereader.h"

namespace steward {

struct Fetched
{
    ParsedRdf content; ///< Its notices name what had to be left out.
    /// To be moved to the file that the content is saved as, and saved.
    PublishingLinks links;
};

enum class FetchDepth { RecordOnly, WithChildren };

/// Records as one graph, without the server's own bookkeeping.
Result<Fetched> fetchRecords(const FdpClient &client, const QList<Term> &records, FetchDepth depth);

/// Any address that serves RDF. Where that is a FAIR Data Point, the record comes with its
/// children, and only then is `secretFor` asked, with the server's address.
Result<Fetched> fetchAddress(const QUrl &address,
                             const std::function<QByteArray(const QUrl &)> &secretFor = {},
                             HttpLimits limits = {});

} // namespace steward
