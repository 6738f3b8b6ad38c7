#include "core/rdf/graphcomparison.h"
#include "tests/support/gui/driver.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <QDesktopServices>
#include <QLabel>
#include <QMenu>
#include <QScopeGuard>
#include <QTreeWidget>
#include <QUrl>

using namespace steward;
using namespace steward::testing;

/// Templates, distributions from files and the preview, in the real window.
class LessTypingTest final : public QObject
{
    Q_OBJECT

    static constexpr const char *study = R"(
        ex:d a dcat:Dataset; dct:title "Study"@en; dct:identifier "S1";
            dct:publisher ex:org; dcat:contactPoint [a vcard:Kind; vcard:fn "Desk"].
        ex:org a foaf:Agent; foaf:name "R&D".)";

    QList<QUrl> m_opened;

    /// Chooses from the menu that is open, by keyboard.
    static bool pick(const QString &start)
    {
        auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
        for (QAction *action : menu ? menu->actions() : QList<QAction *>()) {
            if (action->text().startsWith(start)) {
                menu->setActiveAction(action);
                QTest::keyClick(menu, Qt::Key_Return);
                Driver::settle();
                return true;
            }
        }
        return false;
    }

    static bool pickFrom(Driver &driver, const char *menuName, const QString &start)
    {
        driver.window.findChild<QMenu *>(menuName)->popup({});
        return pick(start);
    }

    static void saveTemplate(Driver &driver, const QString &name)
    {
        driver.dialogs.texts = {name};
        driver.trigger("saveTemplate");
    }

public slots:
    void noteOpened(const QUrl &url) { m_opened.append(url); }

private slots:
    void usesATemplateInThisFileAndInANewOne()
    {
        Driver driver(study);
        const Graph before = driver.graph();
        saveTemplate(driver, "Usual study");
        QVERIFY(pickFrom(driver, "addFromTemplateMenu", "Usual study"));
        QVERIFY(driver.window.workspace().current() != term("ex:d"));
        QCOMPARE(driver.line("dct:identifier")->text(), "");
        QCOMPARE(driver.values("dct:publisher"), QList{term("ex:org")});
        driver.trigger("undo");
        QVERIFY(sameGraph(driver.graph(), before));

        QVERIFY(pickFrom(driver, "newFromTemplateMenu", "Usual study"));
        QCOMPARE(driver.session().document().path(), "");
        QCOMPARE(driver.line("dcat:contactPoint/vcard:fn")->text(), "Desk");
        QCOMPARE(driver.dialogs.errors, QStringList());
    }

    void savesAndFillsAgentsInTheirFields()
    {
        Driver driver(study);
        for (const char *field : {"dcat:contactPoint", "dct:publisher"}) {
            driver.dialogs.texts = {field};
            driver.click("fieldTemplates", driver.field(field));
            QVERIFY(pick("Save '"));
        }
        QVERIFY(driver.window.files().startFile(term("dcat:Dataset")));
        Driver::settle();
        const Graph before = driver.graph();
        driver.click("fieldTemplates", driver.field("dcat:contactPoint"));
        QVERIFY(!pick("dct:publisher"));
        QVERIFY(pick("dcat:contactPoint"));
        QCOMPARE(driver.line("dcat:contactPoint/vcard:fn")->text(), "Desk");
        QCOMPARE(driver.findAll("vcard:fn", driver.field("dcat:contactPoint")).size(), 1);
        driver.trigger("undo");
        QVERIFY(sameGraph(driver.graph(), before));

        for (const char *field : {"dct:publisher", "dct:creator"}) {
            driver.click("fieldTemplates", driver.field(field));
            QVERIFY(pick("dct:publisher"));
            QCOMPARE(driver.values(field), QList{term("ex:org")});
        }
        QCOMPARE(driver.line("dct:creator/foaf:name")->text(), "R&D");
    }

    void managesTemplates()
    {
        Driver driver(study);
        saveTemplate(driver, "One");
        saveTemplate(driver, "one");
        QVERIFY(driver.dialogs.questions.last().startsWith("Replace the template"));
        const QString damaged = writeFile(driver.settings.templateFolder() + "/a.ttl", "<a> <b");
        QVERIFY(pickFrom(driver, "addFromTemplateMenu", "Some templates cannot be read"));
        const auto *list = driver.find<QTreeWidget>("templates");
        QCOMPARE(list->topLevelItem(0)->text(0), "One");
        QVERIFY(driver.find<QLabel>("templateFaults")->text().contains("a.ttl"));
        driver.dialogs.texts = {"Two"};
        driver.click("renameTemplate");
        QCOMPARE(list->topLevelItem(0)->text(0), "Two");
        driver.click("deleteTemplate");
        QCOMPARE(list->topLevelItemCount(), 1);
        driver.dialogs.answers = {0};
        driver.click("deleteTemplate");
        QCOMPARE(list->topLevelItemCount(), 0);
        QCOMPARE(readFile(damaged), "<a> <b");
    }

    void addsADistributionFromAFile()
    {
        Driver driver(study);
        const Graph before = driver.graph();
        driver.dialogs.paths = {writeFile(driver.folder.filePath("visits.csv"), "a,b\n")};
        driver.trigger("distributionFromFile");
        QVERIFY(driver.graph().contains(
            {term("ex:d"), term("dcat:distribution"), driver.window.workspace().current()}));
        QCOMPARE(driver.values("dcat:byteSize").value(0).text(), "4");
        QVERIFY(driver.findAll("notice").isEmpty());
        QTRY_VERIFY(driver.line("dct:title")->hasFocus());
        driver.trigger("undo");
        QVERIFY(sameGraph(driver.graph(), before));

        driver.dialogs.paths = {driver.folder.filePath("absent.csv")};
        driver.trigger("distributionFromFile");
        QCOMPARE(driver.dialogs.errors.size(), 1);
        QVERIFY(sameGraph(driver.graph(), before));

        driver.dialogs.paths = {writeFile(driver.folder.filePath("genes.vcf"), "#")};
        driver.click("fromFile", driver.field("dcat:distribution"));
        QCOMPARE(driver.graph().object(term("ex:d"), term("dcat:distribution")),
                 driver.window.workspace().current());
        QVERIFY(driver.find("notice")->findChildren<QLabel *>().last()->text().contains(
            "Format, Media type"));
    }

    void previewsTextAsTextAndOpensOnlySafeLinks()
    {
        QDesktopServices::setUrlHandler("https", this, "noteOpened");
        const auto restore = qScopeGuard([] { QDesktopServices::unsetUrlHandler("https"); });
        Driver driver(R"(
            ex:d a dcat:Dataset; dct:title "<b>Bold</b> & co"; dct:publisher ex:org;
                dcat:landingPage <file:///a.txt>.
            ex:org a foaf:Agent; foaf:name "<img src='a.png'>"; foaf:homepage <https://example.org/o>.)");
        driver.trigger("preview");
        const auto *title = driver.find<QLabel>("previewTitle");
        QCOMPARE(title->text(), "<b>Bold</b> & co");
        QCOMPARE(title->textFormat(), Qt::PlainText);
        QCOMPARE(driver.findAll("previewLink").size(), 1);
        auto *link = driver.find<QLabel>("previewLink");
        QVERIFY(link->text().contains("&lt;img"));

        QWidget *dialog = driver.find("previewDialog");
        dialog->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(dialog));
        driver.press(Qt::Key_Tab);
        QVERIFY(link->hasFocus());
        driver.press(Qt::Key_Return);
        QCOMPARE(m_opened, QList{QUrl("https://example.org/o")});
        QVERIFY(!driver.session().isModified());
    }

    void offersItsButtonsInEveryProfile()
    {
        const ProfileLibrary library;
        for (const ProfileLibrary::Entry &entry : library.entries()) {
            Driver driver("ex:d a dcat:Dataset.", {entry.id});
            for (const char *field : {"dct:publisher", "dcat:contactPoint"})
                QVERIFY2(!driver.findAll("fieldTemplates", driver.field(field)).isEmpty(),
                         qPrintable(entry.id + ' ' + field));
            QVERIFY2(!driver.findAll("fromFile", driver.field("dcat:distribution")).isEmpty(),
                     qPrintable(entry.id));
        }
    }
};

STEWARD_TEST(LessTypingTest)
#include "lesstypingtest.moc"
