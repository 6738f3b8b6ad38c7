#include "forms/widgets/links.h"
#include "tests/support/gui/driver.h"
#include "tests/support/largeinput.h"
#include "tests/support/records.h"
#include "tests/support/testing.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAction>
#include <QDesktopServices>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTextDocument>
#include <QTextDocumentFragment>
#include <QWindow>

using namespace steward;
using namespace steward::testing;

/// What a record or its shapes say is shown as it is, however it looks and however much it is.
class RecordTextTest final : public QObject
{
    Q_OBJECT

    /// What a steward reads where Qt guesses whether text is markup.
    static QString asGuessed(const QString &text)
    {
        return Qt::mightBeRichText(text) ? QTextDocumentFragment::fromHtml(text).toPlainText()
                                         : text;
    }

    static void addToolTips(const QAbstractItemModel &model, const QModelIndex &parent,
                            QStringList &shown)
    {
        for (int row = 0; row < model.rowCount(parent); ++row) {
            const QModelIndex index = model.index(row, 0, parent);
            shown.append(asGuessed(index.data(Qt::ToolTipRole).toString()));
            if (model.hasChildren(index))
                addToolTips(model, index, shown);
        }
    }

    static QStringList textsShownIn(const QWidget &window)
    {
        static const QRegularExpression mnemonic("&(.)");
        QStringList shown;
        for (const QWidget *widget : window.findChildren<QWidget *>()) {
            shown.append(asGuessed(widget->toolTip()));
            if (const auto *label = qobject_cast<const QLabel *>(widget)) {
                QString text =
                    label->textFormat() == Qt::PlainText ? label->text() : asGuessed(label->text());
                shown.append(label->buddy() ? text.replace(mnemonic, R"(\1)") : text);
            } else if (const auto *button = qobject_cast<const QAbstractButton *>(widget)) {
                shown.append(button->text().replace(mnemonic, R"(\1)"));
            } else if (const auto *view = qobject_cast<const QAbstractItemView *>(widget);
                       view && view->model()) {
                addToolTips(*view->model(), {}, shown);
            }
        }
        for (const QAction *action : window.findChildren<QAction *>())
            shown.append(action->text().replace(mnemonic, R"(\1)"));
        return shown;
    }

    QList<QUrl> m_opened;

public slots:
    void noteOpened(const QUrl &url) { m_opened.append(url); }

private slots:
    void init()
    {
        m_opened.clear();
        for (const char *scheme : {"http", "https", "mailto", "file", "ftp", "javascript", "smb"})
            QDesktopServices::setUrlHandler(scheme, this, "noteOpened");
    }

    void cleanup()
    {
        for (const char *scheme : {"http", "https", "mailto", "file", "ftp", "javascript", "smb"})
            QDesktopServices::unsetUrlHandler(scheme);
    }

    void markupStaysText()
    {
        const QByteArray markup = "<b>Zq&x</b>";
        const auto marked = [&](QByteArray turtle) {
            return turtle.replace("TEXT", '\'' + markup + '\'');
        };
        const QTemporaryDir folder;
        const QString shapes = writeFile(
            folder.filePath("shapes.ttl"),
            withPrefixes(marked(
                "ex:S sh:targetClass dcat:Dataset; sh:property [ sh:path ex:own; sh:name TEXT; "
                "sh:description TEXT; sh:message TEXT; sh:minCount 2; sh:datatype xsd:string; "
                "sh:group [ a sh:PropertyGroup; rdfs:label TEXT ] ], "
                "[ sh:path ex:pick; sh:name TEXT; sh:in (TEXT 'b') ] .")));
        Driver driver(
            marked("ex:d a dcat:Dataset; dct:title TEXT; dct:description TEXT; "
                   "dcat:keyword TEXT; dct:issued TEXT; dct:language TEXT; ex:own TEXT; "
                   "ex:pick TEXT; ex:unknown TEXT; dcat:distribution ex:file; "
                   "dcat:contactPoint [ a vcard:Kind; vcard:fn TEXT; vcard:hasEmail TEXT ] ."
                   "ex:file a dcat:Distribution; dct:title TEXT ."),
            {"health-ri-2", {shapes}});
        driver.select(term("ex:d"));
        driver.fill("ex:own", markup + '!');
        // A field's label may wrap after a slash.
        const QStringList shown = textsShownIn(driver.window)
                                      .filter("Zq")
                                      .replaceInStrings(QString(QChar(0x200B)), QString());
        QVERIFY(shown.size() > 10);
        for (const QString &text : shown)
            QVERIFY2(text.count("Zq") == text.count(markup), qPrintable(text));
    }

    void opensOnlyWebAndMailLinks()
    {
        for (const char *address :
             {"file:///absent", "ftp://example.org/", "javascript:void(0)", "smb://example.org/a",
              "absent.txt", "//example.org/a", "http:", ""})
            QVERIFY2(!openLink(address), address);
        QVERIFY(m_opened.isEmpty());
        QVERIFY(openLink("HTTP://example.org/a"));
        QVERIFY(openLink("mailto:desk@example.org?attach=notes.txt"));
        QCOMPARE(m_opened, (QList{QUrl("http://example.org/a"), QUrl("mailto:desk@example.org")}));
    }

    void formOffersOnlyThoseLinks()
    {
        Driver driver("ex:d a dcat:Distribution; dcat:accessURL <https://example.org/a>; "
                      "dcat:downloadURL <ftp://example.org/a> .");
        QVERIFY(!driver.line("dcat:downloadURL")->findChild<QAction *>("openLink")->isVisible());
        driver.line("dcat:accessURL")->findChild<QAction *>("openLink")->trigger();
        QCOMPARE(m_opened, QList{QUrl("https://example.org/a")});
    }

    void titleShowsTheFileName()
    {
        Driver driver;
        QVERIFY(driver.window.files().open(
            writeFile(driver.folder.filePath("a[*]b.ttl"), "<a:s> <a:p> 1 .")));
        Driver::settle();
        QVERIFY(driver.window.windowHandle()->title().startsWith("a[*]b.ttl"));
    }

    void overlongValueIsKeptWithoutBeingLaidOut()
    {
        const QByteArray value = '\'' + QByteArray("word ").repeated(50'000) + "end'";
        Driver driver("ex:d a dcat:Dataset; dct:title " + value + " .");
        QVERIFY(driver.find<QLabel>("oversized")->text().contains("too long"));
        auto *dock = driver.window.findChild<QWidget *>("sourceDock");
        dock->show();
        dock->raise();
        const auto *source = driver.find<QPlainTextEdit>("source");
        QVERIFY(source->isReadOnly());
        QVERIFY(source->document()->isEmpty());
        driver.fill("dct:identifier", "d");
        driver.trigger("save");
        QCOMPARE(driver.savedGraph().size(), 3);
        QVERIFY(driver.savedGraph().mentions(term(value)));

        driver.click("remove", driver.field("dct:title"));
        Driver::settle();
        QVERIFY(!source->isReadOnly());
        QVERIFY(source->toPlainText().contains("dcat:Dataset"));
    }

    void showsLargeInput_data()
    {
        QTest::addColumn<QByteArray>("turtle");
        const QByteArray start = "ex:d a dcat:Dataset; ";
        const QByteArray words = '\'' + QByteArray("word ").repeated(2'000'000) + "' .";
        QTest::newRow("list") << start + "dcat:theme (" + numbered(100'000, "{n} ") + ") .";
        QTest::newRow("description") << start + "dct:description " + words;
        QTest::newRow("nested") << start + "dcat:contactPoint _:c0 . "
                                       + numbered(100'000, "_:c{n} ex:part _:c{next} .\n");
        QTest::newRow("properties") << start + numbered(10'000, "ex:p{n} 1; ") + '.';
    }

    void showsLargeInput()
    {
        QFETCH(QByteArray, turtle);
        Driver driver(turtle);
        const qsizetype size = driver.graph().size();
        driver.select(term("ex:d"));
        driver.fill("dct:identifier", "d");
        QCOMPARE(driver.graph().size(), size + 1);
        QVERIFY(driver.window.findChildren<QWidget *>().size() < 10'000);
    }
};

STEWARD_TEST(RecordTextTest)
#include "recordtexttest.moc"
