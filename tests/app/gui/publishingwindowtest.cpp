#include "core/fdp/publishinglinks.h"
#include "core/safety/unsavedwork.h"
#include "tests/core/fdp/samplerecords.h"
#include "tests/support/fdp/fdpstandin.h"
#include "tests/support/gui/dialogplayer.h"
#include "tests/support/gui/driver.h"
#include "tests/support/network/loopbackserver.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QDirIterator>
#include <QLabel>
#include <QListWidget>
#include <QTreeWidget>

using namespace steward;
using namespace steward::testing;

class PublishingWindowTest final : public QObject
{
    Q_OBJECT

    using Step = DialogPlayer::Step;

    static QByteArray study()
    {
        return "ex:c" + sample::catalogue("Studies") + "dcat:dataset ex:d . ex:d"
               + sample::dataset("Sleep") + "dcat:distribution ex:t . ex:t"
               + sample::distribution("Table") + " . " + sample::publisher;
    }

    static void push(QDialog &dialog, const char *button)
    {
        dialog.findChild<QAbstractButton *>(button)->click();
    }
    static void enter(QDialog &dialog, const char *field, const QString &text)
    {
        auto *input = dialog.findChild<QLineEdit *>(field);
        QVERIFY(input->isVisible());
        input->setText(text);
    }
    static void chooseWay(QDialog &dialog, const QString &words)
    {
        auto *ways = dialog.findChild<QComboBox *>("signInWay");
        ways->setCurrentIndex(ways->findText(words, Qt::MatchContains));
    }
    static void setAddress(QDialog &dialog, const QUrl &address)
    {
        dialog.findChild<QComboBox *>("serverAddress")->setEditText(address.toString());
    }
    static QString problemIn(QDialog &dialog)
    {
        return dialog.findChild<QLabel *>("serverProblem")->text();
    }
    static QStringList column(const Dialogs::Review &review, int index)
    {
        QStringList texts;
        for (const QStringList &row : review.rows)
            texts.append(row.value(index));
        return texts;
    }

    static Step accepting(const QString &dialogName, const QByteArrayList &options = {})
    {
        return {dialogName, [options](QDialog &dialog) {
                    for (const QByteArray &option : options)
                        push(dialog, option);
                    push(dialog, "accept");
                    QCOMPARE(problemIn(dialog), "");
                }};
    }
    static Step asLastTime() { return accepting("signInDialog"); }
    static Step connectingTo(const QUrl &address)
    {
        return {"signInDialog", [address](QDialog &dialog) {
                    setAddress(dialog, address);
                    push(dialog, "accept");
                }};
    }
    Step withPassword(const QString &password = FdpStandIn::password) const
    {
        return {"signInDialog", [this, password](QDialog &dialog) {
                    setAddress(dialog, m_server->address());
                    chooseWay(dialog, "password");
                    enter(dialog, "email", FdpStandIn::email);
                    enter(dialog, "password", password);
                    push(dialog, "accept");
                }};
    }
    static Step expectingProblem(const QString &dialogName, const QString &words)
    {
        return {dialogName, [words](QDialog &dialog) {
                    QVERIFY2(problemIn(dialog).contains(words), qPrintable(problemIn(dialog)));
                }};
    }

    /// Returns whether every step had its turn.
    static bool play(Driver &driver, const QString &action, const QList<Step> &steps,
                     const QList<int> &answers = {})
    {
        driver.dialogs.answers = answers;
        driver.dialogs.reviews.clear();
        DialogPlayer player(steps);
        driver.trigger(action);
        driver.window.activateWindow();
        return QTest::qWaitForWindowActive(&driver.window) && player.isFinished();
    }
    bool publishFirst(Driver &driver, const QByteArray &how = "asDrafts")
    {
        return play(driver, "publish", {withPassword(), accepting("publishDialog", {how})}, {0})
               && m_server->records().size() == 3;
    }
    bool publishAgain(Driver &driver, const QList<int> &answers = {0})
    {
        m_server->clearRequests();
        return play(driver, "publish", {asLastTime(), accepting("publishDialog")}, answers);
    }
    bool fillServer(const QByteArray &how)
    {
        Driver author(study());
        return publishFirst(author, how);
    }
    static void retitle(Driver &driver, Term record, const QString &title)
    {
        driver.select(record);
        driver.fill("dct:title", title);
    }
    FdpStandIn::Record dataset() const { return m_server->records("dataset").value(0); }

    /// From any thread. It tries until the progress dialog is there.
    static void cancelWorkIn(QWidget *window)
    {
        const auto tryCancel = [window] {
            const QWidget *dialog = QApplication::activeModalWidget();
            if (auto *button =
                    dialog ? dialog->findChild<QAbstractButton *>("cancelWork") : nullptr)
                button->click();
            else
                cancelWorkIn(window);
        };
        QMetaObject::invokeMethod(window, tryCancel, Qt::QueuedConnection);
    }

    static void checkControlsOf(QDialog &dialog)
    {
        dialog.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&dialog));
        QSet<const QObject *> reached;
        for (int presses = 0; presses < 20; ++presses) {
            reached.insert(dialog.focusWidget());
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Tab);
        }
        for (QWidget *control : dialog.findChildren<QWidget *>()) {
            // Tab stops at one radio button of a group; the arrows lead to the others.
            const bool isOption = control->inherits("QRadioButton");
            if (!control->isVisible() || !control->isEnabled() || control->focusProxy()
                || !(isOption || control->focusPolicy() & Qt::TabFocus))
                continue;
            const QByteArray which =
                control->objectName().toUtf8() + ' ' + control->metaObject()->className();
            QVERIFY2(isOption || reached.contains(control), which);
            QVERIFY2(
                !QAccessible::queryAccessibleInterface(control)->text(QAccessible::Name).isEmpty(),
                which);
        }
    }

    std::unique_ptr<FdpStandIn> m_server;

private slots:
    void initTestCase() { REQUIRE_SHARED(); }
    void init()
    {
        m_server = std::make_unique<FdpStandIn>(FdpStandIn::Options{"https://fdp.example.org"});
    }

    void planComesFirstAndCancellingItSendsNothing()
    {
        Driver driver(study());
        QVERIFY(
            play(driver, "publish", {withPassword(), accepting("publishDialog", {"asPublished"})}));
        QCOMPARE(driver.dialogs.reviews.size(), 1);
        const Dialogs::Review plan = driver.dialogs.reviews.first();
        QCOMPARE(column(plan, 1), QStringList(3, "Create and publish"));
        QVERIFY(plan.introduction.contains("cannot be taken back"));
        QVERIFY(plan.rows[1][2].contains("CC0"));
        QCOMPARE(m_server->writes(), QStringList());
    }

    void planNamesARecordThatTheServerHasNoPlaceFor()
    {
        Driver driver(study() + "ex:s a dcat:DatasetSeries ; dct:title 'Rounds' .");
        QVERIFY(play(driver, "publish", {withPassword(), accepting("publishDialog")}));
        const QStringList last = driver.dialogs.reviews.value(0).rows.value(3);
        QCOMPARE(last.mid(0, 2), (QStringList{"Dataset series 'Rounds'", "Not sent"}));
    }

    void publishingAgainUpdatesTheOneRecordThatChanged()
    {
        Driver driver(study());
        QVERIFY(publishFirst(driver, "asPublished"));
        QVERIFY(dataset().isPublished);
        QVERIFY(column(driver.dialogs.reviews.last(), 0).join(' ').contains(dataset().iri.text()));

        retitle(driver, term("ex:d"), "Naps");
        QVERIFY(publishAgain(driver, {0, 0}));
        QCOMPARE(column(driver.dialogs.reviews.value(0), 1),
                 (QStringList{"Leave as it is", "Change", "Leave as it is"}));
        QCOMPARE(m_server->writes().size(), 1);
        QCOMPARE(dataset().title(), "Naps");
        QVERIFY(!driver.session().isModified());

        QVERIFY(publishAgain(driver));
        QVERIFY(driver.dialogs.reviews.value(0).introduction.contains("nothing to send"));
        QCOMPARE(m_server->writes(), QStringList());
    }

    void rejectionIsMendedInTheWindowAndThenPublished()
    {
        m_server = std::make_unique<FdpStandIn>(FdpStandIn::Options{
            .unlistedShapes = "ex:s a sh:NodeShape ; sh:targetClass dcat:Dataset ; "
                              "sh:property [ sh:path dcat:version ; sh:minCount 1 ] ."});
        Driver driver(study());
        const QByteArray before = readFile(driver.filePath());
        QVERIFY(play(driver, "publish", {withPassword(), accepting("publishDialog")}, {0}));
        QCOMPARE(m_server->records().size(), 1);
        QVERIFY(driver.dialogs.reviews.last().introduction.contains("refused"));
        QCOMPARE(driver.find<QLabel>("reportSummary")->text(), "0 of 1 mended");
        QCOMPARE(readFile(driver.filePath()), before);

        auto *list = driver.find<QListWidget>("reportList");
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualItemRect(list->item(0)).center());
        QCOMPARE(driver.window.workspace().current(), term("ex:d"));
        driver.fill("dcat:version", "2");
        QCOMPARE(driver.find<QLabel>("reportSummary")->text(), "1 of 1 mended");

        QVERIFY(play(driver, "publish", {asLastTime(), accepting("publishDialog", {"asPublished"})},
                     {0, 0}));
        QCOMPARE(m_server->records().size(), 3);
        QVERIFY(dataset().isPublished);
        QCOMPARE(dataset().graph.object(dataset().iri, term("dcat:version")).text(), "2");
    }

    void whatTheServersShapesRefuseIsNotSent()
    {
        Driver driver(study().replace("dcat:keyword 'sleep'@en ;", ""));
        QVERIFY(play(driver, "publish", {withPassword(), accepting("publishDialog")}, {0}));
        QCOMPARE(m_server->writes(), QStringList());
        QVERIFY(driver.dialogs.errors.value(0).contains("refuse"));
        QCOMPARE(driver.find<QLabel>("reportSummary")->text(), "0 of 1 mended");
    }

    void changeOnTheServerIsAskedAbout()
    {
        Driver driver(study());
        QVERIFY(publishFirst(driver));
        m_server->edit(dataset().iri, term("dct:title"), {term("'Theirs'@en")});
        retitle(driver, term("ex:d"), "Mine");
        driver.trigger("save");
        QVERIFY(publishAgain(driver, {0}));
        QVERIFY(driver.dialogs.questions.last().contains("Someone has changed it"));
        QCOMPARE(dataset().title(), "Theirs");
        QVERIFY(publishAgain(driver, {0, 0}));
        QCOMPARE(dataset().title(), "Mine");
    }

    void datasetAsksForItsParent()
    {
        QVERIFY(fillServer("asDrafts"));
        Driver driver("ex:e" + sample::dataset("Dreams") + " . " + sample::publisher);
        const Step choosing{"publishDialog", [](QDialog &dialog) {
                                push(dialog, "accept");
                                QVERIFY(problemIn(dialog).contains("go under"));
                                QTest::keyClick(dialog.findChild<QTreeWidget *>(), Qt::Key_Space);
                                push(dialog, "accept");
                            }};
        QVERIFY(play(driver, "publish", {withPassword(), choosing}, {0}));
        QCOMPARE(m_server->records("dataset").value(1).parent(),
                 m_server->records("catalog").value(0).iri);
    }

    void tokenThatExpiresHalfWayLeadsToSigningInAgain()
    {
        Driver driver(study());
        m_server->failWhen(
            [isFirst = true](const StandInRequest &request) mutable {
                return request.isWrite() && request.path == "/dataset"
                       && std::exchange(isFirst, false);
            },
            StandInFault::answer(401));
        QVERIFY(play(driver, "publish",
                     {withPassword(), accepting("publishDialog"), withPassword()}, {0, 0}));
        QCOMPARE(m_server->records().size(), 3);
        QCOMPARE(column(driver.dialogs.reviews.last(), 0).filter("was created").size(), 3);
    }

    void keptTokenThatHasExpiredIsAskedForAnew()
    {
        Driver driver(study());
        QVERIFY(publishFirst(driver));
        m_server->expireTokens();
        QVERIFY(play(driver, "publish",
                     {connectingTo(m_server->address()),
                      expectingProblem("signInDialog", "Sign in again"), withPassword("wrong"),
                      expectingProblem("signInDialog", "this password"), withPassword(),
                      accepting("publishDialog")}));
        QCOMPARE(driver.dialogs.reviews.size(), 1);
    }

    void failureIsNamedAndPublishingGoesOnFromThere()
    {
        Driver driver(study());
        m_server->failWhen([](const StandInRequest &request) { return request.path == "/dataset"; },
                           StandInFault::answer(500));
        QVERIFY(play(driver, "publish", {withPassword(), accepting("publishDialog")}, {0}));
        const Dialogs::Review result = driver.dialogs.reviews.last();
        QVERIFY2(result.introduction.contains("500"), qPrintable(result.introduction));
        QVERIFY(result.rows.value(0).value(0).contains("'Studies' was created"));
        QVERIFY(!driver.session().isModified());
        m_server->clearFaults();
        QVERIFY(publishAgain(driver));
        QCOMPARE(m_server->records().size(), 3);
    }

    void cancellingSaysWhatWasDone()
    {
        Driver driver(study());
        m_server->failWhen(
            [&driver](const StandInRequest &request) {
                if (request.path != "/dataset")
                    return false;
                cancelWorkIn(&driver.window);
                return true;
            },
            StandInFault::silence());
        QVERIFY(play(driver, "publish", {withPassword(), accepting("publishDialog")}, {0}));
        const Dialogs::Review result = driver.dialogs.reviews.last();
        QVERIFY(result.introduction.contains("You have stopped"));
        QVERIFY(result.rows.value(0).value(0).contains("'Studies' was created"));
    }

    void browsesLazilyAndOpensOneRecord()
    {
        QVERIFY(fillServer("asDrafts"));
        m_server->clearRequests();
        Driver driver;
        const Step browsing{"browseDialog", [this](QDialog &dialog) {
                                auto *tree = dialog.findChild<QTreeWidget *>();
                                QCOMPARE(tree->topLevelItemCount(), 1);
                                QCOMPARE(tree->topLevelItem(0)->text(2), "Draft");
                                for (const StandInRequest &request : m_server->requests())
                                    QVERIFY(!request.path.contains("dataset"));
                                QTest::keyClick(tree, Qt::Key_Right);
                                Driver::settle();
                                QTest::keyClick(tree, Qt::Key_Down);
                                QCOMPARE(tree->currentItem()->text(0), "Sleep");
                                push(dialog, "withChildren");
                                QTest::keyClick(tree, Qt::Key_Return);
                            }};
        DialogPlayer player({withPassword(), browsing});
        driver.click("openServer");
        QVERIFY(driver.window.workspace().session());
        QCOMPARE(driver.graph().object(dataset().iri, term("dct:title")), term("'Sleep'@en"));
        QVERIFY(driver.graph().outgoing(m_server->records("distribution").value(0).iri).empty());
    }

    void draftsAreHiddenWithoutSigningIn()
    {
        QVERIFY(fillServer("asDrafts"));
        Driver driver;
        const Step looking{"browseDialog", [](QDialog &dialog) {
                               QCOMPARE(dialog.findChild<QTreeWidget *>()->topLevelItemCount(), 0);
                               QVERIFY(!dialog.findChild<QWidget *>("openAll")->isEnabled());
                           }};
        QVERIFY(play(driver, "openFromServer", {connectingTo(m_server->address()), looking}));
    }

    void linksFollowAFetchedDocumentToEachName()
    {
        QVERIFY(fillServer("asPublished"));
        Driver driver;
        QVERIFY(play(
            driver, "openFromServer",
            {withPassword(), {"browseDialog", [](QDialog &dialog) { push(dialog, "openAll"); }}}));
        QVERIFY(driver.window.workspace().session());
        retitle(driver, dataset().iri, "Naps");
        QVERIFY(play(driver, "publish", {}));
        QVERIFY(driver.dialogs.questions.last().contains("before publishing"));

        driver.dialogs.paths = {driver.filePath(), driver.folder.filePath("copy.ttl")};
        QVERIFY(publishAgain(driver, {0, 0}));
        QCOMPARE(m_server->writes().size(), 1);
        QCOMPARE(dataset().title(), "Naps");
        driver.trigger("saveAs");
        QCOMPARE(
            PublishingLinks::load(driver.folder.filePath("copy.ttl"))->on(m_server->root()).size(),
            3);

        QVERIFY(driver.window.files().openExample());
        driver.dialogs.paths = {driver.folder.filePath("other.ttl")};
        driver.trigger("save");
        QVERIFY(!QFile::exists(PublishingLinks::pathFor(driver.folder.filePath("other.ttl"))));
    }

    void recoveredFetchMakesNoDuplicate()
    {
        QVERIFY(fillServer("asPublished"));
        Driver driver;
        QVERIFY(play(driver, "openFromServer", {connectingTo(m_server->addressOf(dataset().iri))}));
        QVERIFY(driver.window.workspace().session());
        retitle(driver, dataset().iri, "Naps");
        const UnsavedWork work =
            unsavedWorkOf(driver.session().document(), driver.window.workspace().rules());

        Driver next;
        QVERIFY(next.window.files().openRecovered(startOf(work), work));
        next.dialogs.paths = {next.filePath()};
        QVERIFY(play(next, "publish", {withPassword(), accepting("publishDialog")}, {0, 0, 0}));
        QCOMPARE(m_server->records().size(), 3);
        QCOMPARE(dataset().title(), "Naps");
    }

    void anyAddressThatServesRdfOpens()
    {
        LoopbackServer web;
        const QUrl page = web.serve(
            "/page", {"<!DOCTYPE html><html></html>", 200, {{"Content-Type", "text/html"}}});
        const QUrl file = web.serve("/study.ttl", {withPrefixes(study())});
        Driver driver;
        QVERIFY(play(driver, "openFromServer",
                     {connectingTo(page), expectingProblem("signInDialog", "web page"),
                      connectingTo(file)}));
        QVERIFY(driver.window.workspace().session());
        QCOMPARE(driver.graph().size(), graphOf(study()).size());
        QCOMPARE(driver.session().document().path(), "");
    }

    void apiKeyIsInNoFileAndCanBeForgotten()
    {
        const QByteArray key = m_server->apiKey();
        Driver driver(study());
        const Step withKey{"signInDialog", [&](QDialog &dialog) {
                               setAddress(dialog, m_server->address());
                               chooseWay(dialog, "API key");
                               enter(dialog, "apiKey", key);
                               push(dialog, "accept");
                           }};
        QVERIFY(play(driver, "publish", {withKey, accepting("publishDialog")}, {0}));
        QCOMPARE(m_server->records().size(), 3);
        QTRY_VERIFY(
            readFile(driver.folder.filePath("settings/settings.ini")).contains("127.0.0.1"));
        for (QDirIterator files(driver.folder.path(), QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();)
            QVERIFY(!readFile(files.next()).contains(key));

        const Step forgetting{"signInDialog", [](QDialog &dialog) {
                                  push(dialog, "forgetSignIn");
                                  push(dialog, "accept");
                              }};
        QVERIFY(play(driver, "publish", {forgetting, expectingProblem("signInDialog", "e-mail")}));
    }

    void everyControlHasANameAndIsReachedByTab()
    {
        QVERIFY(fillServer("asPublished"));
        const auto checking = [](const QString &dialogName) {
            return Step{dialogName, [](QDialog &dialog) { checkControlsOf(dialog); }};
        };
        Driver driver(study());
        QVERIFY(play(driver, "publish",
                     {checking("signInDialog"), withPassword(), checking("publishDialog")}));
        QVERIFY(play(driver, "openFromServer",
                     {checking("signInDialog"), asLastTime(), checking("browseDialog")}));
    }
};

STEWARD_TEST(PublishingWindowTest)
#include "publishingwindowtest.moc"
