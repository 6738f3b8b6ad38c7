#include "core/base/progress.h"
#include "tests/core/fdp/publishingfixture.h"

using namespace steward;
using namespace steward::testing;

/// Publishing that stops half-way, and is started again.
class ResumingTest : public QObject
{
    Q_OBJECT

    static FdpStandIn::Condition creating(const QString &prefix)
    {
        return [prefix](const StandInRequest &request) {
            return request.method == "POST" && request.path == '/' + prefix;
        };
    }

    /// Qt repeats a GET by itself, so the connection has to stay down.
    static void cutOffAt(FdpStandIn &server, int nth, const StandInFault &fault)
    {
        server.failWhen([nth](const StandInRequest &) mutable { return --nth < 0; },
                        StandInFault::dropBefore());
        server.failAt(nth, fault);
    }

    static void verifyComplete(const PublishingFixture &site)
    {
        QStringList titles;
        for (const FdpStandIn::Record &record : site.server.records())
            titles.append(record.title() + (record.isPublished ? "" : " (draft)"));
        titles.sort();
        QCOMPARE(titles, (QStringList{"Beats", "Heart", "Scans", "Sleep", "Studies", "Table"}));
        const Term sleep = site.remoteOf("ex:sleep");
        QCOMPARE(site.stored(sleep, "dct:source"), QList{site.remoteOf("ex:heart")});
        QCOMPARE(site.stored(sleep, "dcat:distribution").size(), 2);
        QVERIFY(!required(site.plan()).hasWork());
    }

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void makesNoDuplicateWhereverTheConnectionDrops_data()
    {
        QTest::addColumn<int>("nth");
        QTest::addColumn<bool>("hasActed");
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        int nth = 0;
        for (const StandInRequest &request : site.server.requests()) {
            QTest::addRow("before %d %s", nth + 1, request.method.constData()) << nth + 1 << false;
            ++nth;
            if (request.isWrite())
                QTest::addRow("after %d %s", nth, request.method.constData()) << nth << true;
        }
    }

    void makesNoDuplicateWhereverTheConnectionDrops()
    {
        QFETCH(int, nth);
        QFETCH(bool, hasActed);
        PublishingFixture site;
        cutOffAt(site.server, nth,
                 hasActed ? StandInFault::dropAfter() : StandInFault::dropBefore());
        VERIFY_SAYS(site.publish(), "broke off");
        site.server.clearFaults();
        QCOMPARE(site.publish(), "");
        verifyComplete(site);
    }

    void neverRepeatsACreateByItself_data()
    {
        QTest::addColumn<int>("status");
        QTest::newRow("no reply") << 0;
        QTest::newRow("a proxy gave up") << 504;
    }

    void neverRepeatsACreateByItself()
    {
        QFETCH(int, status);
        PublishingFixture site;
        site.server.failWhen(creating("dataset"), status == 0 ? StandInFault::dropAfter()
                                                              : StandInFault{{status}, true});
        VERIFY_SAYS(site.publish(), "Sleep");
        QCOMPARE(site.server.writes(), (QStringList{"POST /catalog", "POST /dataset"}));
        site.server.clearFaults();
        QCOMPARE(site.publish(), "");
        verifyComplete(site);
    }

    void recognisesALostCreateThatWasRenamedSince()
    {
        PublishingFixture site;
        site.server.failWhen(creating("catalog"), StandInFault::dropAfter());
        VERIFY_SAYS(site.publish(), "broke off");
        site.server.clearFaults();
        site.set(term("ex:studies"), "dct:title", {term("'Trials'@en")});
        VERIFY_SAYS(site.publish(), "has this record already");
        QVERIFY(!site.carryOut(required(site.plan())).failure);
        QCOMPARE(site.server.records("catalog").size(), 1);
    }

    void takesNoNamesakeForALostCreate()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        const PublishChoice choice{.parent = site.remoteOf("ex:studies")};
        QVERIFY(QFile::remove(PublishingLinks::pathFor(site.file())));
        site.graph = graphOf("ex:other" + sample::dataset("Heart") + '.' + sample::publisher);
        site.set(term("ex:other"), "dct:identifier", {term("'another'")});
        site.server.failWhen(creating("dataset"), StandInFault::dropBefore());
        VERIFY_SAYS(site.publish(choice), "broke off");
        site.server.clearFaults();
        QCOMPARE(site.publish(choice), "");
        QCOMPARE(site.server.records("dataset").size(), 3);
    }

    void goesOnAfterSigningInAgain()
    {
        PublishingFixture site;
        const PublishPlan plan = required(site.plan());
        site.server.expireTokens();
        VERIFY_SAYS(site.carryOut(plan).failure.value_or(Error()).text, "Sign in again");
        QVERIFY(site.links().isEmpty());
        VERIFY_OK(site.client.signIn(FdpStandIn::email, FdpStandIn::password));
        QCOMPARE(site.publish(), "");
        verifyComplete(site);
    }

    void goesOnAfterCancelling()
    {
        Progress progress;
        PublishingFixture site;
        site.server.failWhen(
            [&progress](const StandInRequest &request) {
                if (request.path == "/distribution")
                    progress.cancel();
                return progress.isCancelled();
            },
            {StandInFault::silence().reply, true});
        {
            const Progress::Scope scope(progress);
            VERIFY_SAYS(site.publish(), "cancelled");
            QCOMPARE(site.server.writes().size(), 4);
            VERIFY_SAYS(faultIn(fetchAddress(site.server.address())), "cancelled");
        }
        site.server.clearFaults();
        QCOMPARE(site.publish(), "");
        verifyComplete(site);
    }

    void findsItsRecordsAgainWithDamagedLinks()
    {
        PublishingFixture site;
        QCOMPARE(site.publish(), "");
        writeFile(PublishingLinks::pathFor(site.file()), "{");
        QCOMPARE(site.publish(), "");
        QCOMPARE(site.server.writes(), QStringList());
        verifyComplete(site);
    }

    void sendsNothingThatItCannotRemember()
    {
        PublishingFixture site;
        const PublishPlan plan = required(site.plan());
        QVERIFY(site.folder.remove());
        QVERIFY(site.carryOut(plan).failure);
        QCOMPARE(site.server.writes(), QStringList());
    }
};

STEWARD_TEST(ResumingTest)
#include "resumingtest.moc"
