#include "core/remote/linkcheck.h"
#include "core/base/progress.h"
#include "tests/support/network/loopbackserver.h"
#include "tests/support/testing.h"

#include <QTimer>

using namespace steward;
using namespace steward::testing;

class LinkCheckTest final : public QObject
{
    Q_OBJECT

    using Delivery = LoopbackServer::Reply::Delivery;

    /// "answers", or else why not.
    static QString checked(const QUrl &url, HttpLimits limits = linkCheckLimits)
    {
        const Result<> answer = checkLinks({url.toString()}, limits).value(url.toString(), Error());
        return answer ? "answers" : answer.error().text;
    }

    static QByteArrayList methodsSeenBy(const LoopbackServer &server)
    {
        QByteArrayList methods;
        for (const LoopbackServer::Request &request : server.requests())
            methods.append(request.method);
        return methods;
    }

private slots:
    void headIsEnoughAndFollowsRedirects()
    {
        LoopbackServer server;
        server.serve("/page", {"<html></html>"});
        QCOMPARE(checked(server.serve("/old", {{}, 301, {{"Location", "/page"}}})), "answers");
        QCOMPARE(methodsSeenBy(server), (QByteArrayList{"HEAD", "HEAD"}));
    }

    void getFollowsARefusedHeadAndWaitsForNoBody()
    {
        LoopbackServer server;
        const QUrl url = server.serve("/file", {.body = QByteArray(4'000'000, 'x'),
                                                .delivery = Delivery::Stalled,
                                                .refusesHead = true});
        QCOMPARE(checked(url, {.megabytes = 1}), "answers");
        QCOMPARE(methodsSeenBy(server), (QByteArrayList{"HEAD", "GET"}));
    }

    void saysWhyALinkDoesNotAnswer()
    {
        LoopbackServer server;
        QVERIFY(checked(server.serve("/gone", {{}, 404})).contains("nothing at this address"));
        QVERIFY(checked(server.serve("/closed", {{}, 401})).contains("error 401"));
        QVERIFY(checked(server.serve("/ring", {{}, 302, {{"Location", "/ring"}}}))
                    .contains("limit of 5 times"));
        QVERIFY(checked(LoopbackServer::closedAddress()).contains("cannot be reached"));
        QVERIFY(checked(QUrl("urn:x:page")).contains("not a web address"));
        QVERIFY(checked(server.serve("/mute", {.delivery = Delivery::Never}),
                        {.withoutProgress = std::chrono::milliseconds(50)})
                    .contains("did not answer"));
    }

    void sendsNoPassword()
    {
        LoopbackServer server;
        QUrl url = server.serve("/closed", {{}, 401, {{"WWW-Authenticate", "Basic realm=x"}}});
        url.setUserInfo("name:secret");
        QVERIFY(checked(url).contains("error 401"));
        for (const LoopbackServer::Request &request : server.requests())
            QVERIFY(!request.headers.contains("authorization"));
    }

    void asksForEachAddressOnce()
    {
        LoopbackServer server;
        QStringList addresses;
        for (int number = 0; number < 30; ++number)
            addresses.append(server.serve(QString("/%1").arg(number % 10), {}).toString());
        Progress progress;
        const Progress::Scope scope(progress);
        QCOMPARE(checkLinks(addresses).size(), 10);
        QCOMPARE(server.requests().size(), 10);
        QCOMPARE(progress.percent(), 100);
    }

    void canBeCancelled()
    {
        LoopbackServer server;
        const QUrl url = server.serve("/mute", {.delivery = Delivery::Never});
        Progress progress;
        const Progress::Scope scope(progress);
        QTimer::singleShot(0, this, [&] { progress.cancel(); });
        QVERIFY(checkLinks({url.toString()}).isEmpty());
    }
};

STEWARD_TEST(LinkCheckTest)
#include "linkchecktest.moc"
