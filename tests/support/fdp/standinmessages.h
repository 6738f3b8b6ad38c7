#pragma once

#include <QMap>
#include <QUrlQuery>

namespace steward::testing {

struct StandInRequest
{
    QByteArray method;
    QString path;
    QUrlQuery query;
    QMap<QByteArray, QByteArray> headers; ///< By their names in lower case.
    QByteArray body;

    /// Whether it asks to change a record; signing in does not.
    bool isWrite() const { return method != "GET" && path != "/tokens"; }
};

struct StandInReply
{
    enum class Delivery { Whole, Silence, Dropped };

    int status = 200;
    QByteArray body;
    QMap<QByteArray, QByteArray> headers;
    Delivery delivery = Delivery::Whole;
};

/// What happens to a request in place of its proper answer.
struct StandInFault
{
    StandInReply reply;
    bool takesEffect = false;

    static StandInFault answer(int status, const QByteArray &body = {},
                               const QByteArray &type = "text/plain")
    {
        return {{status, body, {{"Content-Type", type}}}};
    }
    static StandInFault redirect(const QUrl &to, int status = 307)
    {
        return {{status, {}, {{"Location", to.toEncoded()}}}};
    }
    static StandInFault silence() { return {{.delivery = StandInReply::Delivery::Silence}}; }
    static StandInFault dropBefore() { return {{.delivery = StandInReply::Delivery::Dropped}}; }
    static StandInFault dropAfter() { return {dropBefore().reply, true}; }
};

} // namespace steward::testing
