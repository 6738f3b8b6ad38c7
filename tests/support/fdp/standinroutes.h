#pragma once

#include "core/shacl/shapes.h"
#include "tests/support/fdp/standinaccounts.h"
#include "tests/support/fdp/standinformats.h"
#include "tests/support/fdp/standinstore.h"

namespace steward::testing::standin {

struct Server
{
    Store store;
    Accounts accounts;
    std::shared_ptr<const Shapes> shapes;
};

/// One request, once it is known who makes it.
struct Call
{
    Server &server;
    const StandInRequest &request;
    const User *user; ///< Null when anonymous.

    StandInReply error(int status, const QString &message) const
    {
        return errorReply(request, status, message);
    }
    StandInReply unknownPrefix(const QString &prefix) const
    {
        return error(404, "Resource with provided uri prefix ('" + prefix + "') is not defined");
    }
    bool mayWrite(const Record *record) const
    {
        return user && (user->isAdmin || (record && record->owner == user->email));
    }
};

StandInReply answer(Server &server, const StandInRequest &request);

} // namespace steward::testing::standin
