#include "core/remote/httpget.h"
#include "tests/core/remote/outcome.h"
#include "tests/support/network/loopbackserver.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;
using namespace std::chrono_literals;

class HttpGetTest final : public QObject
{
    Q_OBJECT

    using Reply = LoopbackServer::Reply;

    /// The body, or else the error.
    static QString fetched(const QUrl &url, HttpLimits limits = {})
    {
        HttpGet get(limits);
        const Result<QByteArray> body =
            outcomeOf(get, &HttpGet::finished, [&] { get.start({url}); });
        return body ? QString(*body) : body.error().text;
    }

private slots:
    void fetchesAndSaysWhoAsks()
    {
        LoopbackServer server;
        const QByteArray large(5'000'000, 'x');
        QVERIFY(fetched(server.serve("/a", {large})) == large);
        QVERIFY(server.requests().first().headers["user-agent"].startsWith("DCAT-Steward/"));
    }

    void countsUnpackedBytes()
    {
        LoopbackServer server;
        const QByteArray large(20'000'000, 'x');
        const QUrl url =
            server.serve("/a", {qCompress(large).mid(4), 200, {{"Content-Encoding", "deflate"}}});
        QVERIFY(fetched(url) == large);
        QVERIFY(fetched(url, {.megabytes = 1}).contains("limit of 1 MB"));
    }

    void followsFiveRedirects()
    {
        LoopbackServer server;
        server.serve("/0", {"data"});
        for (int step = 1; step <= 6; ++step) {
            server.serve(QString("/%1").arg(step),
                         {"moved", 302, {{"Location", QByteArray::number(step - 1)}}});
        }
        QCOMPARE(fetched(server.url("/5")), "data");
        QVERIFY(fetched(server.url("/6")).contains("limit of 5 times"));
    }

    void staysOnTheWeb()
    {
        LoopbackServer server;
        const QUrl file = QUrl::fromLocalFile(sourcePath("LICENSE"));
        QVERIFY(fetched(file).contains("not a web address"));
        QVERIFY(fetched(server.serve("/a", {"", 302, {{"Location", file.toEncoded()}}}))
                    .contains("not a web address"));
    }

    void losesEncryptionOnlyWhereAllowed()
    {
        const QUrl secure("https://127.0.0.1/a");
        const QUrl plain("http://127.0.0.1/b");
        QVERIFY(redirected({secure}, plain).error().text.contains("not encrypted"));
        QCOMPARE(redirected({.url = secure, .mayLoseEncryption = true}, plain)->url, plain);
        QCOMPARE(redirected({plain}, secure)->url, secure);
    }

    void explains_data()
    {
        using enum Reply::Delivery;
        QTest::addColumn<Reply>("reply");
        const QByteArray huge(3'000'000, 'x');
        QTest::newRow("in 20 seconds") << Reply{"", 429, {{"Retry-After", "20"}}};
        QTest::newRow("is busy") << Reply{"<html>", 503};
        QTest::newRow("problem of its own (error 500)") << Reply{"{}", 500};
        QTest::newRow("nothing at this address") << Reply{"", 404};
        QTest::newRow("refused the request (error 403)") << Reply{"", 403};
        QTest::newRow("web page") << Reply{"\n<!DOCTYPE html><html>Sign in"};
        QTest::newRow("empty answer") << Reply{};
        QTest::newRow("broke off") << Reply{.body = "data", .delivery = CutOff};
        QTest::newRow("larger than the limit") << Reply{huge};
        QTest::newRow("limit of 1 MB") << Reply{.body = huge, .delivery = WithoutLength};
    }

    void explains()
    {
        QFETCH(Reply, reply);
        LoopbackServer server;
        const QString error = fetched(server.serve("/a", reply), {.megabytes = 1});
        QVERIFY2(error.contains(QTest::currentDataTag()), qPrintable(error.left(200)));
    }

    void givesUpWithoutProgress()
    {
        LoopbackServer server;
        for (const auto delivery : {Reply::Delivery::Never, Reply::Delivery::Stalled}) {
            QCOMPARE(fetched(server.serve("/a", {.body = "data", .delivery = delivery}),
                             {.withoutProgress = 200ms}),
                     "127.0.0.1 did not answer for 0.2 seconds. Try again later.");
        }
    }

    void saysThatThereIsNoNetwork()
    {
        QVERIFY(fetched(LoopbackServer::closedAddress()).contains("Check your network"));
    }

    void isSilentOnceCancelled()
    {
        LoopbackServer server;
        HttpGet get({.withoutProgress = 100ms});
        QSignalSpy finished(&get, &HttpGet::finished);
        get.start({server.serve("/a", {"data"})});
        get.cancel();
        QVERIFY(!finished.wait(300));
    }
};

STEWARD_TEST(HttpGetTest)
#include "httpgettest.moc"
