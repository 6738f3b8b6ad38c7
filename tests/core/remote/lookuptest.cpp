#include "core/remote/lookup.h"
#include "tests/core/remote/outcome.h"
#include "tests/support/network/loopbackserver.h"
#include "tests/support/testing.h"

using namespace steward;
using namespace steward::testing;

class LookUpTest final : public QObject
{
    Q_OBJECT

    /// A line for each hit, or else the error.
    static QString found(const ServiceAddresses &addresses, Service service, const QString &text)
    {
        LookUp lookUp(addresses);
        const auto hits =
            outcomeOf(lookUp, &LookUp::finished, [&] { lookUp.search(service, text); });
        if (!hits)
            return hits.error().text;
        QStringList lines;
        for (const auto &[iri, name, detail, homepage, givenName, familyName] : *hits)
            lines.append(QStringList{iri.text(), name, detail, homepage.text()}.join(u'|'));
        return lines.join(u'\n');
    }

private slots:
    void finds_data()
    {
        QTest::addColumn<Service>("service");
        QTest::addColumn<QString>("hit");
        QTest::newRow("ROR") << Service::Ror
                             << "https://ror.org/0abcdef23|Example University|"
                                "Voorbeeldstad, Netherlands|https://example.org";
        QTest::newRow("ORCID")
            << Service::Orcid
            << "https://orcid.org/0000-0000-0000-0001|Anna Voorbeeld|Example University|";
        QTest::newRow("Wikidata")
            << Service::Wikidata
            << "http://www.wikidata.org/entity/Q999999999|example disease|invented entry|";
        QTest::newRow("OLS") << Service::Ols
                             << "http://purl.obolibrary.org/obo/EX_0000001|example disease|"
                                "EX:0000001: An invented term.|";
    }

    void finds()
    {
        QFETCH(Service, service);
        QFETCH(QString, hit);
        LoopbackServer server;
        QCOMPARE(found(server.addresses(), service, "example"), hit);
        QCOMPARE(found(server.addresses(), service, "unheard of"), "");
        QCOMPARE(found(server.addresses(), service, " "), "");
        QCOMPARE(server.requests().size(), 2);
    }

    void escapesWhatIsTyped()
    {
        LoopbackServer server;
        const auto sent = [&](Service service, const QString &text, const QString &parameter) {
            found(server.addresses(), service, text);
            return server.requests().last().query[parameter];
        };
        QCOMPARE(sent(Service::Ror, "UMC+ (R&D) OR é", "query"), "UMC\\+ \\(R\\&D\\) or é");
        QCOMPARE(sent(Service::Ror, "https://ror.org/0abcdef23", "query"), "0abcdef23");
        QCOMPARE(sent(Service::Orcid, " Anna  Smit-Bos", "q"), "Anna AND Smit\\-Bos");
        QCOMPARE(sent(Service::Orcid, "orcid.org/0000-0000-0000-0001", "q"),
                 "orcid:0000-0000-0000-0001");
        QCOMPARE(sent(Service::Wikidata, "CD4+ & 50%25 #1", "search"), "CD4+ & 50%25 #1");
    }

    void sendsTheClientIdToRorAlone()
    {
        LoopbackServer server;
        ServiceAddresses addresses = server.addresses();
        addresses.rorClientId = "ours";
        found(addresses, Service::Ror, "a");
        found(addresses, Service::Ols, "a");
        QCOMPARE(server.requests().at(0).headers["client-id"], "ours");
        QVERIFY(!server.requests().at(1).headers.contains("client-id"));
    }

    void reportsErrorsThatComeAsAnswers()
    {
        LoopbackServer server;
        server.serve("/ror", {R"({"errors": ["Bad page."]})"});
        server.serve("/wikidata", {R"({"error": {"code": "ratelimited", "info": "Slow down."}})"});
        server.serve("/orcid", {"<expanded-search/>"});
        server.serve("/ols", {"{}", 500});
        const ServiceAddresses addresses = server.addresses();
        QCOMPARE(found(addresses, Service::Ror, "a"), "ROR refused the search: Bad page.");
        QVERIFY(found(addresses, Service::Wikidata, "a").endsWith("Slow down."));
        QVERIFY(found(addresses, Service::Orcid, "a").contains("not understood"));
        QVERIFY(found(addresses, Service::Ols, "a").contains("error 500"));
    }

    void answersOnlyTheLatestSearch()
    {
        LoopbackServer server;
        LookUp lookUp(server.addresses());
        const auto hits = outcomeOf(lookUp, &LookUp::finished, [&] {
            lookUp.search(Service::Ror, "example");
            lookUp.search(Service::Orcid, "example");
        });
        VERIFY_OK(hits);
        QCOMPARE(hits->first().name, "Anna Voorbeeld");
        QVERIFY(!QSignalSpy(&lookUp, &LookUp::finished).wait(100));
    }
};

STEWARD_TEST(LookUpTest)
#include "lookuptest.moc"
