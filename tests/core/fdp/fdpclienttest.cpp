#include "core/fdp/fdpclient.h"

#include "tests/core/fdp/publishingfixture.h"
#include "tests/support/network/loopbackserver.h"

#include <QSslKey>
#include <QSslServer>

using namespace steward;
using namespace steward::testing;

class FdpClientTest : public QObject
{
    Q_OBJECT

    static bool anyRequest(const StandInRequest &) { return true; }

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void signsInWithAPasswordOrAKey()
    {
        PublishingFixture site;
        site.client = required(FdpClient::open(site.server.address()));
        VERIFY_SAYS(site.publish(), "Sign in");
        VERIFY_SAYS(faultIn(site.client.signIn(FdpStandIn::email, "wrong")), "does not know");
        VERIFY_SAYS(faultIn(site.client.useSecret("unknown")), "does not accept");
        VERIFY_SAYS(faultIn(site.client.useSecret("two\r\nlines")), "odd signs");
        QVERIFY(site.client.secret().isEmpty());
        VERIFY_OK(site.client.useSecret(site.server.apiKey() + '\n'));
        VERIFY_OK(site.client.signIn(FdpStandIn::email, FdpStandIn::password));
        QCOMPARE(site.publish(), "");
        QVERIFY(!readFile(PublishingLinks::pathFor(site.file())).contains(site.client.secret()));
    }

    void findsTheServerFromARecordsAddress()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        const Term sleep = site.remoteOf("ex:sleep");
        const FdpClient client = required(FdpClient::open(site.server.addressOf(sleep)));
        QCOMPARE(client.address(), site.server.address());
        QCOMPARE(client.recordAt(site.server.addressOf(sleep).toString() + "/?format=ttl"), sleep);
        QCOMPARE(client.recordAt(sleep.text()), sleep);
        QVERIFY(!client.recordAt("https://fdp.example.orgdataset/1"));
        QVERIFY(!client.recordAt("https://example.org/dataset/1"));

        const LoopbackServer other;
        VERIFY_SAYS(faultIn(FdpClient::open(other.url("/"))), "no FAIR Data Point");
    }

    void showsDraftsOnlyWhenSignedIn()
    {
        PublishingFixture site;
        QCOMPARE(site.publish({.asDrafts = true}), "");
        const Term studies = site.remoteOf("ex:studies");
        const QUrl address = site.server.addressOf(studies);
        VERIFY_SAYS(faultIn(fetchAddress(address)), "signed in");
        VERIFY_OK(site.client.publish(studies));
        VERIFY_OK(site.client.publish(site.remoteOf("ex:heart")));

        QStringList listed;
        for (const FdpEntry &entry : required(site.client.children(studies)))
            listed.append(entry.title + (entry.isDraft ? " (draft)" : ""));
        QCOMPARE(listed, (QStringList{"Heart", "Sleep (draft)"}));
        QCOMPARE(required(required(FdpClient::open(address)).children(studies)).size(), 1);
        QCOMPARE(required(fetchAddress(address)).links.on(site.client.root()).size(), 2);
        const auto secretFor = [&site](const QUrl &server) {
            return server == site.server.address() ? site.client.secret() : QByteArray();
        };
        QCOMPARE(required(fetchAddress(address, secretFor)).links.on(site.client.root()).size(), 6);
    }

    void listsEveryPage()
    {
        constexpr int count = 101;
        QByteArray turtle = sample::publisher;
        for (int number = 0; number < count; ++number)
            turtle += "[]" + sample::catalogue(QByteArray::number(number)) + ". ";
        PublishingFixture site(turtle);
        QCOMPARE(site.publish({.asDrafts = true}), "");
        site.server.clearRequests();
        QCOMPARE(required(site.client.children(site.client.root())).size(), count);
        QCOMPARE(site.server.requests().last().query.queryItemValue("page"), "1");
    }

    void namesFailuresInPlainWords_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("body");
        QTest::addColumn<QString>("words");
        QTest::newRow("401") << 401 << QString(readFile(sharedPath("reports/fdp-error.json")))
                             << "may have expired";
        QTest::newRow("403") << 403 << ""
                             << "(error 403)";
        QTest::newRow("400") << 400 << "Not parent uri"
                             << "It says: Not parent uri";
        QTest::newRow("406") << 406 << ""
                             << "cannot answer in the format";
        QTest::newRow("429") << 429 << ""
                             << "is busy";
        QTest::newRow("500") << 500 << R"({"message": "Disk full"})"
                             << "later. It says: Disk full";
        QTest::newRow("502") << 502 << "<html>Bad gateway</html>"
                             << "a problem of its own";
        QTest::newRow("page") << 200 << "<!DOCTYPE html><html>Log in</html>"
                              << "a web page";
    }

    void namesFailuresInPlainWords()
    {
        QFETCH(int, status);
        QFETCH(QString, body);
        QFETCH(QString, words);
        PublishingFixture site;
        const PublishPlan plan = required(site.plan());
        site.server.failWhen(anyRequest,
                             StandInFault::answer(status, body.toUtf8(), "text/turtle"));
        const Term root = site.client.root();
        for (const QString &fault :
             {faultIn(site.plan()), site.carryOut(plan).failure.value_or(Error()).text,
              faultIn(site.client.publish(root)), faultIn(FdpClient::open(site.server.address())),
              faultIn(fetchRecords(site.client, {root}, FetchDepth::WithChildren))}) {
            VERIFY_SAYS(fault, words);
            QVERIFY2(!fault.contains('<'), qPrintable(fault));
        }
    }

    void refusesToChangeAColleaguesRecord()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        VERIFY_OK(site.client.useSecret(site.server.apiKey(FdpStandIn::colleagueEmail)));
        site.set(term("ex:sleep"), "dcat:keyword", {term("'dreams'@en")});
        VERIFY_SAYS(site.publish(), "does not allow you");
    }

    void givesUpOnASilentServer()
    {
        FdpStandIn server;
        server.failWhen(anyRequest, StandInFault::silence());
        const HttpLimits limits{.withoutProgress = std::chrono::milliseconds(50)};
        VERIFY_SAYS(faultIn(FdpClient::open(server.address(), {}, limits)), "did not answer");
        VERIFY_SAYS(
            faultIn(exchange({.url = server.address(), .method = "POST", .body = "x"}, limits)),
            "did not answer");
    }

    void keepsTheSecretFromAnotherOrigin()
    {
        PublishingFixture site;
        LoopbackServer other;
        const QUrl elsewhere = other.serve("/moved", {"<urn:a> <urn:b> <urn:c> ."});
        const PublishPlan plan = required(site.plan());
        site.server.failWhen(anyRequest, StandInFault::redirect(elsewhere));
        VERIFY_OK(site.client.read(site.client.root()));
        QCOMPARE(other.requests().size(), 1);
        QVERIFY(!other.requests().first().headers.contains("authorization"));

        VERIFY_SAYS(site.carryOut(plan).failure.value_or(Error()).text, elsewhere.toString());
        VERIFY_SAYS(faultIn(site.client.signIn(FdpStandIn::email, FdpStandIn::password)),
                    "points on");
        QCOMPARE(other.requests().size(), 1);
    }

    void allowsSecretsOnlyEncryptedOrOnThisComputer()
    {
        for (const auto safe : {"https://example.org", "http://localhost:8080", "http://127.0.0.1",
                                "http://[::1]:80"})
            VERIFY_OK(checkIsSafeForSecrets(QUrl(safe)));
        for (const auto unsafe :
             {"http://example.org", "http://192.0.2.1", "http://localhost.example.org",
              "http://127.0.0.1.example.org", "http://localhost@example.org", "ftp://localhost"})
            VERIFY_SAYS(faultIn(checkIsSafeForSecrets(QUrl(unsafe))), "https://");
    }

    void stopsAtACertificateThatIsNotTrusted()
    {
        const QTemporaryDir folder;
        const QString key = folder.filePath("key.pem");
        const ProgramRun made = runProgram(
            "openssl", {"req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", key, "-subj",
                        "/CN=127.0.0.1", "-addext", "subjectAltName=IP:127.0.0.1"});
        QVERIFY2(made.status == 0, made.errors);
        QSslConfiguration configuration = QSslConfiguration::defaultConfiguration();
        configuration.setLocalCertificate(QSslCertificate(made.output));
        configuration.setPrivateKey(QSslKey(readFile(key), QSsl::Rsa));
        QSslServer server;
        server.setSslConfiguration(configuration);
        QVERIFY(server.listen(QHostAddress::LocalHost));

        const QUrl address(QStringLiteral("https://127.0.0.1:%1").arg(server.serverPort()));
        const QString fault = faultIn(FdpClient::open(address, "secret"));
        QVERIFY2(fault.contains("No secure connection"), qPrintable(fault));
        QVERIFY2(fault.contains("self-signed"), qPrintable(fault));
        while (const QTcpSocket *socket = server.nextPendingConnection())
            QCOMPARE(socket->bytesAvailable(), 0);
    }

    void opensAnyOtherAddressThatServesRdf()
    {
        LoopbackServer other;
        bool wasAsked = false;
        const auto fetch = [&](const QByteArray &body) {
            return fetchAddress(other.serve("/data/record", {body}), [&wasAsked](const QUrl &) {
                wasAsked = true;
                return QByteArray();
            });
        };
        const Fetched turtle = required(fetch("<#it> <https://w3id.org/fdp/fdp-o#x> 'Hart'@nl ."));
        QCOMPARE(turtle.content.graph.subjects(),
                 QList{Term::iri(other.url("/data/record").toString() + "#it")});
        QVERIFY(turtle.links.isEmpty());
        const QString xml = sharedPath("records/dcat-ap-3/fedict-fps-justice.rdf");
        QCOMPARE(required(fetch(readFile(xml))).content.graph.size(),
                 required(readRdfFile(xml)).graph.size());
        VERIFY_SAYS(faultIn(fetch("<html><body>Hello</body></html>")), "a web page");
        VERIFY_SAYS(faultIn(fetch("<urn:a> <urn:b>")), "/data/record:1");
        VERIFY_SAYS(faultIn(fetchAddress(other.url("/none"))), "nothing at this address");
        VERIFY_SAYS(faultIn(fetchAddress(QUrl::fromLocalFile(xml))), "not a web address");
        QVERIFY(!wasAsked);
    }
};

STEWARD_TEST(FdpClientTest)
#include "fdpclienttest.moc"
