#pragma once

#include "core/base/result.h"
#include "core/base/tr.h"

namespace steward {

/// The limit on RDF text, whether it is read from a file, downloaded or pasted.
inline Result<> checkRdfSize(qint64 bytes)
{
    constexpr qint64 megabytes = 512;
    if (bytes > megabytes * 1024 * 1024)
        return Error{Tr::tr("The file is larger than the limit of %1 MB.").arg(megabytes)};
    return {};
}

} // namespace steward
